import {
  boolean,
  expect,
  fields,
  isObject,
  type Check
} from '../options/check-options.js'
import {toDeclaration, toProperty, type Styles} from './declaration.js'

/** CSS properties in camelCase or kebab-case. A bare number gets `px` as in React. */
export type StyleObject = Readonly<Record<string, string | number>>

export interface StyleOptions {
  /** Styles for every table block, which a block's own override. Default: none. */
  styles?:
    | {
        table?: StyleObject | undefined
        th?: StyleObject | undefined
        td?: StyleObject | undefined
      }
    | null
    | undefined
  /** The only CSS properties that a block may set. Default: all. */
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

const styleObject: Check = (value, name) => {
  expect('a style object', isObject)(value, name)
  if (isObject(value)) toStyles(value, name)
}

const label = expect(
  'some text',
  (value) => typeof value === 'string' && value.trim() !== ''
)

export const styleChecks: Record<keyof StyleOptions, Check> = {
  styles: fields({table: styleObject, th: styleObject, td: styleObject}),
  allowedProperties: expect(
    'a list of CSS properties',
    (value) =>
      Array.isArray(value) && value.every((item) => typeof item === 'string')
  ),
  wrapper: (value, name) =>
    (isObject(value) ? fields({label}) : boolean)(value, name)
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

function toStyles(object: Record<string, unknown>, name: string): Styles {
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
