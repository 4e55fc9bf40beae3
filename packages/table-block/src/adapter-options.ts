import {
  checkFormatOptions,
  reportCheck,
  type FormatOptions
} from './options/format-options.js'
import type {Report} from './problems/report.js'
import {styleChecks, type StyleOptions} from './style/style-options.js'

/** A host's adapter both builds and styles, so it takes the options of both plugins. */
export interface AdapterOptions extends FormatOptions, StyleOptions {
  /** `'log'` (default): print each problem. `'throw'`: fail the build. `'message'`: print nothing. */
  report?: Report | null | undefined
}

export function checkAdapterOptions(owner: string, options: unknown): void {
  checkFormatOptions(owner, options, {...styleChecks, report: reportCheck})
}
