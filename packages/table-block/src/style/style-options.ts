import {checkStyles, type Styles} from './declaration.js'

/** CSS properties in camelCase or kebab-case. A bare number gets `px` as in React. */
export type StyleObject = Readonly<Record<string, string | number>>

export const defaultNames = ['filter', 'sortable', 'stack', 'sticky'] as const

/** `true` is for every table, and a number for those with at least so many rows. */
export type Defaults = {
  [Name in (typeof defaultNames)[number]]?: boolean | number | null | undefined
}

export interface StyleOptions {
  /** What readers get on each outermost table, unless a block says otherwise. Default: nothing. */
  defaults?: Defaults | null | undefined
  /** Gives `defaults`, `styles` and `wrapper` to pipe tables and parsed HTML tables too. Default: `false`. */
  allTables?: boolean | null | undefined
  /** Styles for every table block, which a block's own override. Default: none. */
  styles?:
    | {[Name in 'table' | 'td' | 'th']?: StyleObject | undefined}
    | null
    | undefined
  /** The only CSS properties that a block may set. Default: all, or after a sanitizer, those that stay inside their cell. */
  allowedProperties?: readonly string[] | null | undefined
  /**
   * Puts each outermost table in a region that scrolls sideways. The region is named
   * by the caption, or else by `label` (default: `'Table'`). Default: `false`.
   */
  wrapper?: boolean | {label?: string | undefined} | null | undefined
}

export function toStyles(object: object, name: string): Styles {
  return checkStyles(object, (key, fault) => {
    throw new TypeError(`Cannot use option \`${name}.${key}\`: ${fault}`)
  })
}
