import {selectAll} from 'hast-util-select'
import {visit} from 'unist-util-visit'
import {toLine} from './compare.ts'
import {parseHtml} from './render.ts'

const synonyms = {b: 'strong', i: 'em', s: 'del'}

/** A page as a reader sees it. What HTML can say in two ways is said in one. */
export function looksOf(html, {keepsSections = false} = {}) {
  const tree = parseHtml(html)

  for (const cell of selectAll('td, th, caption', tree)) {
    const [only, other] = cell.children.filter(
      (node) => node.type !== 'text' || node.value.trim()
    )
    if (only?.tagName === 'p' && !other) cell.children = only.children
  }

  const widths = selectAll('col', tree).map(({properties}) => properties.style)

  visit(tree, (node) => {
    if (!node.children) return
    node.children = node.children.flatMap((child) => {
      if (child.type === 'comment') return []
      return !keepsSections && /^t(?:head|body)$/.test(child.tagName)
        ? child.children
        : child
    })
    if (node.type !== 'element') return
    node.tagName = synonyms[node.tagName] ?? node.tagName
    dropRepeats(node.properties, widths)
    const {className, scope, ...others} = node.properties
    const kept = keepsSections ? {...others, className, scope} : others
    node.properties = Object.fromEntries(
      Object.entries(kept).toSorted(([a], [b]) => a.localeCompare(b))
    )
  })

  return toLine(tree)
    .split(/(<pre[^]*?<\/pre>)/)
    .map((part, index) =>
      index % 2
        ? part
        : part.replaceAll(/\s+/g, ' ').replaceAll(/ ?(<[^>]*>) ?/g, '$1')
    )
    .join('')
    .trim()
}

/** For GitHub, a cell repeats some styles, and its column's width, as attributes. */
function dropRepeats(properties, columnStyles) {
  const {style = '', width} = properties
  if (style.includes(`text-align: ${properties.align}`)) delete properties.align
  if (style.includes(`vertical-align: ${properties.vAlign}`))
    delete properties.vAlign
  if ([style, ...columnStyles].join().includes(`width: ${width}`))
    delete properties.width
}
