import {
  checkFormatOptions,
  reportCheck,
  styleChecks,
  type FormatOptions,
  type Report,
  type StyleOptions
} from 'mdast-util-table-block/internal'

export interface Options extends FormatOptions, StyleOptions {
  /** `'log'` (default): print each problem. `'throw'`: fail the build. `'message'`: print nothing. */
  report?: Report | null | undefined
}

export function checkAstroOptions(options: unknown): void {
  checkFormatOptions('astro-table-block', options, {
    ...styleChecks,
    report: reportCheck
  })
}
