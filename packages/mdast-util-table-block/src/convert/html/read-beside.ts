// What shares an HTML block with a table is HTML too. On its own, it has to show as it did.
import type {ElementContent} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import type {RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {toBlocks, toParagraph} from '../../tree/content.js'
import type {Conversion} from '../conversion.js'
import {cleanOffice} from './clean-office.js'
import {Refusal} from './parse-table.js'
import {blockTags} from '../to-own-blocks.js'
import {createContentWriter} from './write-content.js'

/** A line of a site's own syntax, such as `:::` or `{% endif %}`, which an escape would break. */
const foreignLine = /^[\t ]*(?:::|\{|\$\$)/m

/** Gives the nodes that stand for `node`, which is right above or below a table. Throws a `Refusal` if there are none. */
export function readBeside(
  node: RootContent,
  clipboard: string | undefined,
  conversion: Conversion
): RootContent[] {
  const value = node.type === 'html' ? node.value.trim() : ''
  if (clipboard !== undefined)
    return toMarkdownBlocks(cleanOffice(parse(value), clipboard), conversion)
  const blocks = conversion.host.parse(value).children
  if (blocks.length > 0 && blocks.every(({type}) => type === 'html'))
    return [{type: 'html', value}]

  // The text ends where a tag starts an HTML block again, as `</details>` does.
  const end = [...value.matchAll(/<\/?([a-z\d]+)/gi)].find(([, name = '']) =>
    blockTags.has(name.toLowerCase())
  )?.index
  const text = value
    .slice(0, end)
    .trim()
    .replaceAll(/[\t ]*\n[\t ]*/g, '\n')
  const [only, other] = conversion.host.parse(text).children
  const isPlain =
    only?.type === 'paragraph' &&
    !other &&
    only.children.every(({type}) => type === 'text') &&
    toString(only) === text
  if (!text || (!isPlain && (foreignLine.test(text) || !isBalanced(text))))
    throw new Refusal(
      'The text right beside it would become Markdown. Put a blank line between the two'
    )

  const nodes = isPlain
    ? [toParagraph([{type: 'text', value: text}])]
    : toMarkdownBlocks(parse(text), conversion)
  if (end === undefined) return nodes
  const rest = {type: 'html', value: value.slice(end)} as const
  return [...nodes, ...readBeside(rest, clipboard, conversion)]
}

function parse(html: string): ElementContent[] {
  return fromHtml(html, {fragment: true}).children.filter(
    (node) => node.type !== 'doctype'
  )
}

function toMarkdownBlocks(
  children: ElementContent[],
  conversion: Conversion
): RootContent[] {
  const {nodes} = createContentWriter(conversion)(children, {
    markdownOf: () => undefined,
    readNested() {
      throw new Refusal('The HTML right beside it is broken')
    }
  })
  const isShown =
    toString(nodes, {includeHtml: false}).trim() ||
    nodes.some(({type}) => type !== 'html')
  return isShown ? toBlocks(nodes) : []
}

function isBalanced(html: string): boolean {
  const count = (pattern: RegExp) => html.match(pattern)?.length ?? 0
  return count(/<(?!(?:br|img|input|wbr)\b)[a-z]/gi) === count(/<\/[a-z]/gi)
}
