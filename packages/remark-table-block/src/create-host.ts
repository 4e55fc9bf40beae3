import type {Root} from 'mdast'
import {parseGfm, type Host} from 'mdast-util-table-block/internal'
import type {FormatOptions} from 'table-block/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {deriveSyntax} from './derive-syntax.js'
import {createLineParser} from './parse-lines.js'

/** What is used of a processor, whatever its types of tree. */
export type Parsing = Pick<Processor, 'parse'> & {
  data(): object
  parser?: unknown
}

/** Lends a processor's parser and a file's text to the format. */
export function createHost(
  processor: Parsing,
  file: VFile,
  {limits}: FormatOptions
): Omit<Host, 'labels' | 'tags'> {
  const source = String(file).replace(/^\uFEFF/, '') || undefined
  // unified 10, as in Gatsby's MDX, has only the capitalised field.
  const parser: unknown = processor.parser ?? Reflect.get(processor, 'Parser')
  if (!parser) return {limits, source, parse: parseGfm}

  // Only remark-parse is known to take all its syntax from these fields.
  const isRemark =
    typeof parser === 'function' &&
    String(parser).includes('micromarkExtensions')
  const parse = (markdown: string) => processor.parse(markdown) as Root
  const extensions = dataOf(processor, 'micromarkExtensions')
  const treeExtensions = dataOf(processor, 'fromMarkdownExtensions')
  const syntax = isRemark ? deriveSyntax(extensions, treeExtensions) : undefined
  return {
    limits,
    source,
    parse,
    syntax: syntax && {
      ...syntax,
      parseLines: createLineParser(parse, extensions, treeExtensions)
    }
  }
}

/** A list that plugins share through the processor. It is made if it is not there. */
export function dataOf(processor: Parsing, name: string): unknown[] {
  const data = processor.data()
  const list: unknown = Reflect.get(data, name) ?? []
  Reflect.set(data, name, list)
  return Array.isArray(list) ? list : []
}
