import type {Properties} from 'hast'
import {stylesMark, toAttributes, unpackStyles} from 'table-block/internal'
import {encodeText} from '../tree/content.js'

/** An opening tag, with a block's packed styles as its `style`. */
export function writeTag(
  name: string,
  properties: Properties | undefined,
  isJsx: boolean,
  columnWidth?: string
): string {
  const {[stylesMark]: _packed, ...given} = properties ?? {}
  const styles = Object.entries(unpackStyles(properties))
  const aligned = styles.find(([property]) => property === 'text-align')
  // JSX runtimes turn `align` into a style, which would beat the block's own.
  if (aligned && aligned[1] !== given.align) delete given.align

  const attributes = toAttributes(given).map(([attribute, value]) => {
    const text = encodeText(value, /["&\n\r]/g)
    if (!isJsx) return ` ${attribute}="${text}"`
    return attribute.endsWith('span')
      ? ` ${attribute.replace('span', 'Span')}={${Number(value)}}`
      : ` ${attribute === 'class' ? 'className' : attribute === 'tabindex' ? 'tabIndex' : attribute}="${text}"`
  })
  if (styles.length > 0)
    attributes.push(isJsx ? writeJsxStyles(styles) : writeStyles(styles))
  if (!isJsx && /^t[dh]$/.test(name))
    attributes.push(
      writeForGitHub({width: columnWidth, ...unpackStyles(properties)}, given)
    )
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

function writeStyles(styles: Array<[string, string]>): string {
  const text = styles
    .map(([property, value]) => `${property}: ${value}`)
    .join('; ')
  return ` style="${encodeText(text, /["&]/g)}"`
}

function writeJsxStyles(styles: Array<[string, string]>): string {
  const fields = styles.map(([property, value]) => {
    const key = property.startsWith('--')
      ? JSON.stringify(property)
      : property
          .replace(/^-ms/, 'ms')
          .replaceAll(/-(.?)/g, (_, letter: string) => letter.toUpperCase())
    return `${key}: ${JSON.stringify(value)}`
  })
  return ` style={{${fields.join(', ')}}}`
}
