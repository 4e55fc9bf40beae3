// The HTML that GitHub lets through, but for `<input>`, which is more often a placeholder.
import type {Element} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {defaultSchema, sanitize} from 'hast-util-sanitize'
import {htmlVoidElements} from 'html-void-elements'
import {writeTag} from 'mdast-util-table-block/internal/convert'
import {toAttributes} from 'table-block'
import type {Markup, Properties} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'

interface CheckedTag {
  /** The tag with what may stay, as it was typed if that is all. */
  text: string
  /** Names what was left out. */
  refused: string[]
}

const schema = {...defaultSchema, ancestors: {}, clobber: [], protocols: {}}

/** A `template` may spell any scheme itself. */
export function isAllowedUrl(
  url: string,
  property: string,
  template = ''
): boolean {
  const [, scheme] = /^([^#/:?]*):/.exec(url) ?? []
  const allowed = defaultSchema.protocols?.[property]
  if (
    scheme === undefined ||
    !allowed ||
    allowed.includes(scheme.toLowerCase())
  )
    return true
  return (
    /^[\w+.-]+$/.test(scheme) &&
    new RegExp(String.raw`[\s"'(<=]${scheme.replaceAll(/\W/g, '\\$&')}:`).test(
      template
    )
  )
}

/** Gives a function that gives nothing for a tag that has to be text. In what a `template` made, only URLs are checked. */
export function createTagCheck(isJsx: boolean) {
  return (
    {isClosing, isHtml, name: typed, source}: Markup & {type: 'tag'},
    template: string | undefined
  ): CheckedTag | undefined => {
    const name = typed.toLowerCase()
    const isOwn = template !== undefined
    const isVoid = htmlVoidElements.includes(name)
    if (
      !isOwn &&
      (!isHtml ||
        name === 'input' ||
        source === '<source>' ||
        !defaultSchema.tagNames?.includes(name))
    )
      return
    const respells = isJsx && !isOwn
    if (isClosing)
      return respells && isVoid
        ? undefined
        : {text: respells ? `</${name}>` : source, refused: []}

    const [element, other] = fromHtml(source, {fragment: true}).children
    if (element?.type !== 'element' || other) return
    const {properties: listed} = isOwn
      ? element
      : (sanitize(element, schema) as Element)
    const kept: Properties = {}
    const refused: string[] = []

    for (const [property, value] of Object.entries(element.properties)) {
      if (String(listed[property]) !== String(value))
        refused.push(
          `The attribute \`${toAttributes({[property]: ''})[0]?.[0]}\` of \`<${name}>\``
        )
      else if (isAllowedUrl(String(value), property, template))
        kept[property] = value === true ? '' : toOneLine(value)
      else refused.push(`The URL ${quote(String(value))}`)
    }

    if (refused.length === 0 && !respells) return {text: source, refused}
    const text = writeTag(isOwn ? typed : name, kept, 'cell')
    return {
      text:
        isVoid || source.endsWith('/>')
          ? text.replace(/(?: \/)?>$/, ' />')
          : text,
      refused
    }
  }
}

/** MDX writes a line break in an attribute as it is, and the next line may then end the paragraph. */
function toOneLine(value: Properties[string]): Properties[string] {
  return typeof value === 'string'
    ? value.replaceAll(/[\n\r]+[\t ]*/g, ' ')
    : value
}
