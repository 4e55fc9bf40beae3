import {checkAdapterOptions} from 'mdast-util-table-block/internal/core'

export type {AdapterOptions as Options} from 'mdast-util-table-block/internal/core'

export function checkAstroOptions(options: unknown): void {
  checkAdapterOptions('astro-table-block', options)
}
