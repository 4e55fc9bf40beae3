import type {Root} from 'mdast'
import {parseGfm, type Host} from 'mdast-util-table-block/internal'
import type {FormatOptions} from 'table-block/internal'
import type {VFile} from 'vfile'
import {deriveSyntax} from './derive-syntax.js'
import {dataOf, isBareParser, isProbe, parserOf} from './processor.js'
import type {Parsing} from './processor.js'

/** Lends a processor's parser and a file's text to the format. */
export function createHost(
  processor: Parsing,
  file: VFile,
  {limits}: FormatOptions
): Omit<Host, 'labels' | 'tags'> {
  const source = String(file).replace(/^\uFEFF/, '') || undefined
  const parser = parserOf(processor)
  if (!parser) return {limits, source, parse: parseGfm}

  return {
    limits,
    source,
    parse: (markdown) => processor.parse(markdown) as Root,
    syntax: isBareParser(processor, parser)
      ? deriveSyntax(
          dataOf(processor, 'micromarkExtensions'),
          dataOf(processor, 'fromMarkdownExtensions').filter(
            (one) => !isProbe(one)
          )
        )
      : undefined
  }
}
