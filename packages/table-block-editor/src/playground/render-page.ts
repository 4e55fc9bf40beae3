import type {Element, Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import rehypeTableBlock from 'rehype-table-block'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {clean} from '../render/clean.js'
import {parser, toHast} from '../render/to-hast.js'

export interface RenderedPage {
  html: string
  /** Where each element with `data-source` starts in the text. Inside the HTML, these would make every row differ after each key. */
  offsets: number[]
  hasImages: boolean
}

const applyStyles = rehypeTableBlock({wrapper: true})
const marked = /^(?:caption|div|h[1-6r]|li|p|pre|table|td|th)$/

export function renderPage(text: string, showsImages: boolean): RenderedPage {
  const file = new VFile(text)
  const whole = toHast(parser.parse(file), file)
  const tree: Root = clean(whole, showsImages, file)
  const offsets: number[] = []

  applyStyles(tree, file)
  visit(tree, 'element', ({position, properties, tagName}: Element) => {
    // What scrolls must take the focus, for those who have no mouse.
    if (tagName === 'pre') properties.tabIndex = 0
    if (position?.start.offset === undefined || !marked.test(tagName)) return
    properties.dataSource = true
    offsets.push(position.start.offset)
  })

  const html = toHtml(tree)
  return {
    html,
    offsets,
    hasImages: /<img |<span class="table-block-image">/.test(html)
  }
}
