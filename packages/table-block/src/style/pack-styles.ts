import {isObject} from '../options/check-options.js'
import {toDeclaration, type Styles} from './declaration.js'

/** An element's attributes, by their names in the DOM. */
export type Properties = Record<
  string,
  Array<number | string> | boolean | number | string | null | undefined
>

/** The property that takes styles from mdast to hast, where `data` does not reach. */
export const stylesMark = 'dataTableBlockStyle'

export function packStyles(styles: Styles | undefined): string | undefined {
  return styles && JSON.stringify(styles)
}

/** Checks every value again: raw HTML can forge the attribute. */
export function unpackStyles(
  properties: Properties | undefined,
  onFault?: (key: string, fault: string) => void
): Styles {
  const packed = properties?.[stylesMark]
  const styles: Styles = {}
  if (typeof packed !== 'string') return styles

  for (const [key, value] of Object.entries(parseObject(packed))) {
    if (typeof value !== 'string' && typeof value !== 'number') continue
    const declaration = toDeclaration(key, String(value))
    if ('fault' in declaration) onFault?.(key, declaration.fault)
    else styles[declaration.property] = declaration.value
  }

  return styles
}

function parseObject(json: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(json)
    return isObject(value) ? value : {}
  } catch {
    return {}
  }
}
