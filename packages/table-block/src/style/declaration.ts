import {isObject} from '../options/check-options.js'
/** Checked CSS: values by kebab-case property, in the order they apply. */
export type Styles = Record<string, string>

export type Declaration = {property: string; value: string} | {fault: string}

type OnFault = (key: string, fault: string) => void

/** The properties for which React leaves a number as it is. */
const unitless = new Set(
  `animation-iteration-count aspect-ratio border-image-outset border-image-slice
  border-image-width box-flex box-flex-group box-ordinal-group column-count
  columns fill-opacity flex flex-grow flex-negative flex-order flex-positive
  flex-shrink flood-opacity font-weight grid-area grid-column grid-column-end
  grid-column-span grid-column-start grid-row grid-row-end grid-row-span
  grid-row-start line-clamp line-height opacity order orphans scale stop-opacity
  stroke-dasharray stroke-dashoffset stroke-miterlimit stroke-opacity
  stroke-width tab-size widows z-index zoom`.split(/\s+/)
)

const number = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i
const loadsResource =
  /(?:url|src|image|image-set|cross-fade|expression)\s*\(|@import/i
const tokens =
  /"(?:[^\n\f\r"\\]|\\.)*"|'(?:[^\n\f\r'\\]|\\.)*'|\/\*.*?\*\/|\/\*|\\.|["'()[\\\]]/g
const closers: Record<string, string> = {'(': ')', '[': ']'}

const propertyName = /^(?:--[\w\u00A0-\uFFFF-]+|-?[a-z][\da-z-]*)$/
const faults = {
  name: 'its name is not a CSS property. Write one like `textAlign`, `text-align` or `--accent`',
  ends: 'its value holds `;`, `{` or `}`, which would end it. Give each property a key of its own, with no `;`',
  open: 'its value is empty, or leaves a quote, bracket, comment or backslash open. Complete it',
  loads:
    'its value loads a resource. Put the image in a cell, or use `className` and a style sheet'
}

/** Turns one entry of a style object into CSS, or says why it cannot be. */
export function toDeclaration(key: string, text: string): Declaration {
  const property = toProperty(key)
  if (!propertyName.test(property)) return {fault: faults.name}
  if (/[;{}]/.test(text)) return {fault: faults.ends}
  const value = closeValue(text)
  if (!value) return {fault: faults.open}
  if (loadsResource.test(unescape(value))) return {fault: faults.loads}

  const needsUnit =
    number.test(value) &&
    Number(value) !== 0 &&
    !property.startsWith('--') &&
    !unitless.has(property.replace(/^-[a-z]+-/, ''))
  return {property, value: needsUnit ? value + 'px' : value}
}

export function toProperty(key: string): string {
  if (key.startsWith('--')) return key
  if (key === 'cssFloat') return 'float'
  const kebab = key.replaceAll(
    /(?<=[A-Za-z])[A-Z](?=[a-z])|(?<=[a-z])[A-Z]/g,
    '-$&'
  )
  return kebab.toLowerCase().replace(/^(?:webkit|moz|ms|o)-/, '-$&')
}

/** The way back, to the key that React takes. */
export function toStyleKey(property: string): string {
  if (property.startsWith('--')) return property
  return property
    .replace(/^-ms/, 'ms')
    .replaceAll(/-(.?)/g, (_, letter: string) => letter.toUpperCase())
}

/** Later styles win, also over an earlier longhand or shorthand. */
export function mergeStyles(
  ...layers: Array<Styles | undefined>
): Styles | undefined {
  const merged = new Map<string, string>()

  for (const layer of layers) {
    for (const [property, value] of Object.entries(layer ?? {})) {
      merged.delete(property)
      merged.set(property, value)
    }
  }

  return merged.size > 0 ? Object.fromEntries(merged) : undefined
}

export function withoutAlignment(
  styles: Styles | undefined
): Styles | undefined {
  const {'text-align': _align, ...others} = styles ?? {}
  return mergeStyles(others)
}

/** The value on one line and without comments, unless something in it stays open. */
function closeValue(text: string): string | undefined {
  const expected: string[] = []
  let value = ''
  let end = 0

  for (const {0: token, index} of text.matchAll(tokens)) {
    if (['"', "'", '/*', '\\'].includes(token)) return
    if ((token === ')' || token === ']') && expected.pop() !== token) return
    const closer = closers[token]
    if (closer) expected.push(closer)
    value += text.slice(end, index) + (token.startsWith('/*') ? ' ' : token)
    end = index + token.length
  }

  value = (value + text.slice(end)).replaceAll(/\p{Cc}/gu, ' ').trim()
  // Trimming `a\ ` would let the backslash escape the `;` that follows.
  return expected.length > 0 || value.endsWith('\\') ? undefined : value
}

function unescape(value: string): string {
  return value.replaceAll(
    /\\(?:([\da-f]{1,6})\s?|(.))/gi,
    (_escape, hex: string | undefined, character: string) =>
      hex
        ? String.fromCharCode(Math.min(Number.parseInt(hex, 16), 128))
        : character
  )
}

/** An element's attributes, by their names in the DOM. */
export type Properties = Record<
  string,
  Array<number | string> | boolean | number | string | null | undefined
>

/** The property that takes styles from mdast to hast, where `data` does not reach. */
export const stylesMark = 'dataTableBlockStyle'

/** Checks every value again: raw HTML can forge the attribute. */
export function unpackStyles(
  properties: Properties | undefined,
  onFault?: OnFault
): Styles {
  const packed = properties?.[stylesMark]
  if (typeof packed !== 'string') return {}

  try {
    const object: unknown = JSON.parse(packed)
    return isObject(object) ? checkStyles(object, onFault) : {}
  } catch {
    return {}
  }
}

/** Gives those entries of a style object that are sound CSS. */
export function checkStyles(object: object, onFault?: OnFault): Styles {
  const styles: Styles = {}

  for (const [key, value] of Object.entries(object)) {
    const declaration =
      typeof value === 'string' || typeof value === 'number'
        ? toDeclaration(key, String(value))
        : {fault: 'its value is neither text nor a number'}
    if ('fault' in declaration) onFault?.(key, declaration.fault)
    else styles[declaration.property] = declaration.value
  }

  return styles
}
