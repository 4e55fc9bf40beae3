import {select, selectAll} from 'hast-util-select'
import {toHtml} from 'hast-util-to-html'
import {toString} from 'hast-util-to-string'
import rehypeParse from 'rehype-parse'
import rehypeTableBlock from 'rehype-table-block'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkTableBlock from 'remark-table-block'
import {unified} from 'unified'
import {VFile} from 'vfile'

export function gfm() {
  return unified().use(remarkParse).use(remarkGfm)
}

export function fence(tag, body) {
  return `~~~~~~~~${tag}\n${body}\n~~~~~~~~\n`
}

/** Markdown to mdast, with the blocks built. */
export function build(markdown, options, processor = gfm()) {
  const file = new VFile(markdown)
  processor.use(remarkTableBlock, options)
  const tree = processor.runSync(processor.parse(file), file)
  return {tree, messages: file.messages}
}

export function render(markdown, options, rehypeOptions, htmlOptions = {}) {
  const file = new VFile(markdown)
  const processor = gfm()
    .use(remarkTableBlock, options)
    .use(remarkRehype, htmlOptions)
    .use(rehypeTableBlock, rehypeOptions)
  const tree = processor.runSync(processor.parse(file), file)
  return {tree, html: toHtml(tree, htmlOptions), messages: file.messages}
}

export function renderTrusted(markdown, options, rehypeOptions) {
  return render(markdown, options, rehypeOptions, {allowDangerousHtml: true})
}

export function parseHtml(html) {
  return unified()
    .use(rehypeParse, {fragment: !/^<!doctype/i.test(html)})
    .parse(html)
}

/** The cells of the first table, row by row, without those of nested tables. */
export function cellsOf(tree) {
  const rows = (select('table', tree)?.children ?? []).flatMap((section) =>
    (section.children ?? []).filter(({tagName}) => tagName === 'tr')
  )
  return rows.map((row) => row.children.filter(({type}) => type === 'element'))
}

export function htmlRows(tree) {
  const inner = (cell) =>
    toHtml(cell.children).replaceAll(/(?<=>)\n+|\n+(?=<)/g, '')
  return cellsOf(tree).map((row) => row.map(inner))
}

export function textRows(tree) {
  return cellsOf(tree).map((row) => row.map((cell) => toString(cell)))
}

/** Only a `<br>` is a line break to a reader. */
export function shownText(node) {
  if (node.type === 'text')
    return node.value.replace(/^\n/, '').replaceAll('\n', ' ')
  return node.tagName === 'br'
    ? '\n'
    : (node.children ?? []).map(shownText).join('')
}

export function count(selector, tree) {
  return selectAll(selector, tree).length
}

export function summarize(messages) {
  return messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)
}
