import {Composer, CST, Lexer, Parser, type Document, type YAMLError} from 'yaml'
import type {Budget} from '../../options/limits.js'
import type {Range} from '../../problems/problem.js'

interface ParsedYaml {
  documents: Document.Parsed[]
  error: YAMLError | undefined
  comments: Range[]
  /** The offsets of the anchors that an alias refers to. */
  usedAnchors: Set<number>
}

export const knownTag =
  /!!(?:binary|bool|float|int|map|merge|null|omap|pairs|seq|set|str|timestamp)/

/** Runs the three stages of `yaml` by hand, to watch the tokens that pass between them. */
export function parseYaml(
  source: string,
  budget: Budget,
  offset = 0
): ParsedYaml {
  const parser = new Parser()
  const composer = new Composer({
    merge: false,
    resolveKnownTags: false,
    // Every scalar stays a string, with its spelling.
    schema: 'failsafe',
    // Its check takes quadratic time, and names one line only.
    uniqueKeys: false
  })
  const documents: Document.Parsed[] = []
  const comments: Range[] = []
  const anchors = new Map<string, number>()
  const usedAnchors = new Set<number>()
  let previous = ''

  for (const lexeme of new Lexer().lex(source)) {
    if (previous !== CST.SCALAR) watch(lexeme, parser.offset)
    previous = lexeme
    for (const token of parser.next(lexeme)) compose(token)
    budget.checkSyntaxDepth(parser.stack.length, offset + parser.offset)
  }

  for (const token of parser.end()) compose(token)
  documents.push(...composer.end(true, source.length))
  return {documents, error: firstError(), comments, usedAnchors}

  function compose(token: CST.Token): void {
    documents.push(...composer.next(token))
  }

  function watch(lexeme: string, start: number): void {
    if (lexeme[0] === '#') comments.push({start, end: start + lexeme.length})
    if (lexeme[0] === '&') anchors.set(lexeme.slice(1), start)
    if (lexeme[0] === '*') usedAnchors.add(anchors.get(lexeme.slice(1)) ?? -1)
  }

  function firstError(): YAMLError | undefined {
    const swallowsText = ({code, pos}: YAMLError) =>
      code === 'TAG_RESOLVE_FAILED' && !knownTag.test(source.slice(...pos))
    return documents
      .flatMap(({errors, warnings}) => [
        ...errors,
        ...warnings.filter(swallowsText)
      ])
      .toSorted((a, b) => a.pos[0] - b.pos[0])[0]
  }
}
