// Office programs wrap a copied table in markup that only says how it looked there.
import type {Element, ElementContent, Properties} from 'hast'
import {h} from 'hastscript'
import {elementsIn} from './hast.js'

/** What gives such HTML away. */
export const officeMarks =
  /\bmso-[a-z-]+:|class=["']?(?:Mso|xl\d)|<o:p\b|<!--\s*StartFragment|\bdata-sheets-|docs-internal-guid|<google-sheets-html-origin/

const kept: Record<string, string[] | undefined> = {
  a: ['href', 'title'],
  img: ['alt', 'src', 'title'],
  ol: ['start'],
  td: ['colSpan', 'rowSpan'],
  th: ['colSpan', 'rowSpan']
}
const meaningful =
  /^(?:a|b|blockquote|br|caption|code|del|em|h[1-6r]|i|img|kbd|li|ol|p|pre|s|strong|su[bp]|t[dhr]|table|tbody|tfoot|thead|ul)$/
const unseen =
  /^(?:col|colgroup|link|meta|script|style|title|xml|[ovw]:(?!p$).*)$/
const emphasis: Array<[name: string, tags: RegExp, on: RegExp, off: RegExp]> = [
  [
    'strong',
    /^(?:b|strong)$/,
    /font-weight:\s*(?:bold|[6-9]00)/,
    /font-weight:\s*(?:normal|[1-5]00)/
  ],
  ['em', /^(?:em|i)$/, /font-style:\s*italic/, /font-style:\s*normal/],
  ['del', /^(?:del|s|strike)$/, /line-through/, /text-decoration:\s*none/]
]

/** Gives `nodes` with only their structure, links and emphasis. `html` has the style sheet for their classes. */
export function cleanOffice(
  nodes: ElementContent[],
  html: string,
  isKept: (node: ElementContent) => unknown = () => false
): ElementContent[] {
  const classes = new Map(
    [...html.matchAll(/\.([\w-]{1,40})\s*\{([^{}]*)\}/g)].map(
      ([, name, style]) => [name, style]
    )
  )
  return cleanAll(nodes, [], false)

  function styleOf({className = [], style}: Properties): string {
    const shared = [className].flat().map((name) => classes.get(String(name)))
    return [...shared, style].join(';').replaceAll(/mso-[^;]*/g, '')
  }

  function cleanAll(
    children: ElementContent[],
    marks: string[],
    isHeading: boolean
  ): ElementContent[] {
    const result: ElementContent[] = []
    for (const child of children)
      for (const node of clean(child, marks, isHeading)) append(result, node)
    return result
  }

  /** `marks` are the kinds of emphasis that hold for its text. */
  function clean(
    node: ElementContent,
    marks: string[],
    isHeading: boolean
  ): ElementContent[] {
    if (node.type === 'text') {
      const value = node.value.replaceAll('\u00A0', ' ')
      let wrapped: ElementContent = {type: 'text', value}
      // A heading is bold by itself.
      for (const mark of marks)
        if (value.trim() && !(isHeading && mark === 'strong'))
          wrapped = h(mark, [wrapped])
      return [wrapped]
    }

    if (node.type !== 'element' || unseen.test(node.tagName)) return []
    if (isKept(node)) return [node]
    const {properties: given, tagName} = node
    const style = styleOf(given)
    const own = emphasis.flatMap(([name, tags, on, off]) =>
      on.test(style) ||
      (!off.test(style) && (tags.test(tagName) || marks.includes(name)))
        ? name
        : []
    )
    if (tagName === 'table') markHeadings(node)
    const inHeading = tagName === 'th' || (isHeading && tagName !== 'table')
    const children = cleanAll(node.children, own, inHeading)
    const isAnchor = tagName === 'a' && !given.href
    const isEmphasis = emphasis.some(([, tags]) => tags.test(tagName))
    if (tagName === 'div') return [h('p', children)]
    if (isAnchor || isEmphasis || !meaningful.test(tagName)) return children

    const properties: Properties = {}
    for (const name of kept[tagName] ?? [])
      if (given[name] !== undefined) properties[name] = given[name]
    if (tagName === 'img') properties.alt ??= ''
    return [h(tagName, properties, children)]
  }
}

/** Programs cut a word into several spans, and `**a****b**` is not what was meant. */
function append(nodes: ElementContent[], node: ElementContent): void {
  const last = nodes.at(-1)
  const continues =
    last?.type === 'element' && /^(?:del|em|strong)$/.test(last.tagName)
  if (continues && node.type === 'element' && node.tagName === last.tagName)
    for (const child of node.children) append(last.children, child)
  else nodes.push(node)
}

/** A spreadsheet has no heading cells, so the first of several rows is taken for them. */
function markHeadings(table: Element): void {
  const sections = elementsIn(table)
  // Google Docs puts all rows in the head.
  if (!sections.some(({tagName}) => tagName === 'tbody'))
    for (const section of sections)
      if (section.tagName === 'thead') section.tagName = 'tbody'
  const [first, second] = sections
    .filter(({tagName}) => /^t(?:body|head)$/.test(tagName))
    .flatMap(elementsIn)
  const cells = first && second ? elementsIn(first) : []
  if (cells.every(({properties}) => Number(properties.rowSpan ?? 1) === 1))
    for (const cell of cells) cell.tagName = 'th'
}
