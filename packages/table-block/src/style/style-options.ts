import {toDeclaration, toProperty} from './declaration.js'
import type {Properties, Styles} from './declaration.js'

/** CSS properties in camelCase or kebab-case. A bare number gets `px` as in React. */
export type StyleObject = Readonly<Record<string, string | number>>

/** `true` is for every table, and a number for those with at least so many rows. */
export type Defaults = {
  [Name in 'filter' | 'sortable' | 'stack' | 'sticky']?:
    boolean | number | null | undefined
}

export interface StyleOptions {
  /** What readers get on each outermost table, unless a block says otherwise. Default: nothing. */
  defaults?: Defaults | null | undefined
  /** Gives `defaults`, `styles` and `wrapper` to pipe tables and parsed HTML tables too. Default: `false`. */
  allTables?: boolean | null | undefined
  /** Styles for every table block, which a block's own override. Default: none. */
  styles?:
    | {
        table?: StyleObject | undefined
        th?: StyleObject | undefined
        td?: StyleObject | undefined
      }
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

/** `StyleOptions`, made ready for use. */
export interface Styling {
  site: ReadonlyMap<string, Styles>
  allowed: ReadonlySet<string> | undefined
  /** Absent when there is no wrapper. */
  label: string | undefined
}

export function createStyling({
  styles,
  allowedProperties,
  wrapper
}: StyleOptions): Styling {
  const site = Object.entries(styles ?? {}).flatMap(([name, object]) =>
    object ? [[name, toStyles(object, `styles.${name}`)] as const] : []
  )

  return {
    site: new Map(site),
    allowed: allowedProperties
      ? new Set(allowedProperties.map(toProperty))
      : undefined,
    label: wrapper
      ? ((wrapper === true ? undefined : wrapper.label) ?? 'Table')
      : undefined
  }
}

export function toStyles(
  object: Record<string, unknown>,
  name: string
): Styles {
  const styles: Styles = {}

  for (const [key, value] of Object.entries(object)) {
    const declaration =
      typeof value === 'string' || typeof value === 'number'
        ? toDeclaration(key, String(value))
        : {fault: 'its value is neither text nor a number'}
    if ('fault' in declaration) {
      throw new TypeError(
        `Cannot use option \`${name}.${key}\`: ${declaration.fault}`
      )
    }

    styles[declaration.property] = declaration.value
  }

  return styles
}

/** Gives a function that turns each caption of a page into the properties of its table's wrapper, if there is to be one. */
export function createWrapperNamer({
  label: fallback
}: Styling): ((caption: string) => Properties) | undefined {
  if (fallback === undefined) return
  const counts = new Map<string, number>()

  return (caption) => {
    const name = caption.replaceAll(/\s+/g, ' ').trim() || fallback
    // Regions need names that tell them apart.
    const count = (counts.get(name) ?? 0) + 1
    counts.set(name, count)

    return {
      className: ['table-block-wrapper'],
      role: 'region',
      ariaLabel: count > 1 ? `${name} ${count}` : name,
      tabIndex: 0,
      style: 'overflow-x: auto'
    }
  }
}
