import type {Root} from 'mdast'
import {parseGfm, type Host, type Syntax} from 'mdast-util-table-block/internal'
import type {FormatOptions} from 'table-block/internal'
import type {VFile} from 'vfile'
import {deriveSyntax} from './derive-syntax.js'
import {dataOf, type Parsing} from './processor.js'

type Parser = (markdown: string) => unknown

/** Judging a parser costs more than a small table does, so it is done again only if it gains an extension. */
const judged = new WeakMap<
  Parser,
  {count: number; syntax: Syntax | undefined}
>()

/** Lends a processor's parser and a file's text to the format. */
export function createHost(
  processor: Parsing,
  file: VFile,
  {limits}: FormatOptions
): Omit<Host, 'labels' | 'tags'> {
  const source = String(file).replace(/^\uFEFF/, '') || undefined
  // unified 10, as in Gatsby's MDX, has only the capitalised field.
  const parser = (processor.parser ?? Reflect.get(processor, 'Parser')) as
    Parser | undefined
  if (!parser) return {limits, source, parse: parseGfm}

  const micromark = dataOf(processor, 'micromarkExtensions')
  const fromMarkdown = dataOf(processor, 'fromMarkdownExtensions')
  const count = micromark.length + fromMarkdown.length
  if (judged.get(parser)?.count !== count) {
    const isBare = isBareParser(parser, fromMarkdown)
    judged.set(parser, {
      count,
      syntax: isBare ? deriveSyntax(micromark, fromMarkdown) : undefined
    })
  }

  const parse = (markdown: string) => processor.parse(markdown) as Root
  return {limits, source, parse, syntax: judged.get(parser)?.syntax}
}

/** Whether a parser, like that of remark-parse, takes its syntax from the processor's lists and does nothing else to the tree. */
function isBareParser(parser: Parser, extensions: unknown[]): boolean {
  // A parser that takes the file too may choose its syntax by that file.
  if (parser.length !== 1) return false
  let isUntouched = true
  const standIn: Root = {
    type: 'root',
    get children() {
      isUntouched = false
      return []
    }
  }

  extensions.push({transforms: [() => standIn]})

  try {
    return parser('') === standIn && isUntouched
  } catch {
    return false
  } finally {
    extensions.pop()
  }
}
