import {checkAdapterOptions} from 'table-block/internal'

export type {AdapterOptions as Options} from 'table-block/internal'

export function checkAstroOptions(options: unknown): void {
  checkAdapterOptions('astro-table-block', options)
}
