import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {
  createParser,
  syntaxesFor,
  type PageParser,
  type SyntaxName
} from './create-parser.js'
import type {PageOptions} from './page-options.js'

export interface PageKind extends Pick<PageOptions, 'mdx'> {
  /** The text is a part of a page, as an editor hands it to a filter. */
  selection?: boolean | undefined
}

/** A page as one syntax reads it. */
export interface ParsedPage {
  syntax: SyntaxName
  parser: PageParser
  /** Absent if the syntax refuses the page. */
  tree: Root | undefined
}

/** Reads a page in the plainest syntax that takes it. Braces in math are no MDX, for one. */
export function readPage(
  source: string,
  kind: PageKind,
  parse = (parser: PageParser) => parser.parse(source)
): ParsedPage & {tree: Root} {
  let refusal: unknown

  for (const syntax of syntaxesFor(Boolean(kind.mdx))) {
    const parser = parserFor(source, syntax, kind)

    try {
      return {syntax, parser, tree: parse(parser)}
    } catch (error) {
      refusal ??= error
    }
  }

  throw refusal
}

/** Reads a page in each syntax but `own`. */
export function readOtherwise(
  source: string,
  kind: PageKind,
  own: SyntaxName,
  parse: (parser: PageParser, isMdx: boolean) => Root
): ParsedPage[] {
  return syntaxesFor(Boolean(kind.mdx))
    .filter((syntax) => syntax !== own)
    .map((syntax) => {
      const parser = parserFor(source, syntax, kind)
      const tree = tryParse(() => parse(parser, syntax.startsWith('MDX')))
      return {syntax, parser, tree}
    })
}

export function tryParse(parse: () => Root): Root | undefined {
  try {
    return parse()
  } catch {
    return undefined
  }
}

function parserFor(
  source: string,
  syntax: SyntaxName,
  {selection}: PageKind
): PageParser {
  // A selection from inside a list is indented as a whole, and is no code.
  const isIndented = selection && !/^ {0,3}\S/m.test(source)
  return createParser(syntax).use(isIndented ? [ignoreIndentation] : [])
}

export function ignoreIndentation(this: Processor): undefined {
  this.data().micromarkExtensions?.push({disable: {null: ['codeIndented']}})
}
