import {checkOptions, oneOf, type Check} from './check-options.js'
import {limitsCheck, type Limits} from './limits.js'
import {tagChecks, type TagOptions} from './tags.js'

export const reportCheck = oneOf(['message', 'log', 'throw'])

export interface FormatOptions extends TagOptions {
  /** Past one of these, a block is refused. */
  limits?: Limits | null | undefined
}

/** Checks the options that all plugins share, and the plugin's own. */
export function checkFormatOptions(
  owner: string,
  options: unknown,
  own: Record<string, Check> = {}
): void {
  checkOptions(owner, options, {...tagChecks, limits: limitsCheck, ...own})
}
