import type {Properties} from 'hast'
import type {RootContent} from 'mdast'
import {toAttributes} from 'table-block'
import {
  encodeText,
  marks,
  toJsxName,
  toStyleKey,
  unpackStyles
} from 'table-block/internal'

/** `'cell'` is HTML that is valid JSX too, on the one line of a pipe table's cell. */
type Dialect = 'cell' | 'html' | 'jsx'

/** An opening tag, with a block's packed styles as its `style`. */
export function writeTag(
  name: string,
  properties: Properties | undefined,
  dialect: Dialect,
  columnWidth?: string
): string {
  if (!properties && !columnWidth && name !== 'col') return `<${name}>`
  const {[marks.styles]: _packed, ...given} = properties ?? {}
  const styles = unpackStyles(properties)
  const aligned = styles['text-align']
  // JSX runtimes turn `align` into a style, which would beat the block's own.
  if (aligned !== undefined && aligned !== given.align) delete given.align

  const attributes = toAttributes(given).map(([attribute, value]) => {
    const isSpan = /^(?:col|row)span$/.test(attribute)
    if (dialect === 'jsx' && isSpan)
      return ` ${toJsxName(attribute)}={${Number(value)}}`
    const isRespelled = dialect === 'jsx' || (dialect === 'cell' && isSpan)
    const text = encodeText(
      value,
      dialect === 'cell' ? /[\n\r"$&<{|}]/g : /["&\n\r]/g
    )
    return ` ${isRespelled ? toJsxName(attribute) : attribute}="${text}"`
  })
  if (Object.keys(styles).length > 0)
    attributes.push(writeStyles(styles, dialect))
  if (dialect === 'html' && /^t[dh]$/.test(name))
    attributes.push(writeForGitHub({width: columnWidth, ...styles}, given))
  return `<${name}${attributes.join('')}${name === 'col' ? ' /' : ''}>`
}

/** GitHub strips `style`, but keeps the attributes that say the same. */
function writeForGitHub(
  styles: Record<string, string | undefined>,
  {align: given}: Properties
): string {
  const attributes = {
    align: given
      ? undefined
      : /^(?:center|left|right)$/.exec(styles['text-align'] ?? ''),
    valign: /^(?:baseline|bottom|middle|top)$/.exec(
      styles['vertical-align'] ?? ''
    ),
    width: /^\d+(?:\.\d+)?(?:%$|(?=px$))/.exec(styles.width ?? '')
  }
  return Object.entries(attributes)
    .map(([name, match]) => (match ? ` ${name}="${match[0]}"` : ''))
    .join('')
}

/** MDX reads Markdown between tags too, so more is escaped for it. */
export function writeText(text: string, isJsx: boolean): string {
  const special = isJsx ? /[$&*<>[\\\]_`{}~]|:(?=\w)/g : /[&<]/g
  return encodeText(text.replaceAll(/\r\n?|\n/g, ' '), special)
}

/** Gives text nodes, and references for the parts of `text` that the group in `special` matches. */
export function encodeParts(
  text: string,
  special: RegExp,
  characters?: RegExp
): RootContent[] {
  return text.split(special).flatMap((value, index): RootContent[] => {
    if (index % 2 === 1)
      return [{type: 'html', value: encodeText(value, characters)}]
    return value ? [{type: 'text', value}] : []
  })
}

function writeStyles(styles: Record<string, string>, dialect: Dialect): string {
  const fields = Object.entries(styles).map(([property, value]) => {
    if (dialect !== 'jsx') return `${property}: ${value}`
    const key = toStyleKey(property).replace(/^--.*/s, '"$&"')
    return `${key}: ${JSON.stringify(value)}`
  })
  return dialect === 'jsx'
    ? ` style={{${fields.join(', ')}}}`
    : ` style="${encodeText(fields.join('; '), /["&]/g)}"`
}
