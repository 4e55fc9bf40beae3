import {readBlock, type Position, type TextEdit} from 'table-block'
import {
  applyEdits,
  findLine,
  findLineStarts,
  isSheet
} from 'table-block/internal'
import type {PageProblem} from '../page/page-problem.js'
import {EditorPage} from './editor-page.js'

// Quick fixes for a block that cannot be read. Each guess is tried, and only one that leaves fewer faults is offered.

export interface Mend {
  title: string
  edits: TextEdit[]
}

/** A problem that has a place. */
export interface Finding extends PageProblem {
  place: Position
  ruleId: string
  mend?: Mend
}

const mendable = new Set([
  'duplicate-key',
  'expression',
  'indentation',
  'shape',
  'syntax'
])

/** The fixes for one of a page's problems. */
export function findMends(
  page: EditorPage,
  {fix, mend, place, ruleId}: Finding
): Mend[] {
  if (mend) return [mend]
  if (fix)
    return [
      {
        title: `Change to ${fix.expected}`,
        edits: [
          {
            start: fix.place.start.offset ?? 0,
            end: fix.place.end.offset ?? 0,
            text: fix.expected
          }
        ]
      }
    ]
  const caret = {line: place.start.line - 1, character: place.start.column - 1}
  const block = mendable.has(ruleId)
    ? page.blockAt(page.offsetAt(caret))
    : undefined
  if (!block || block.obstacle || isSheet(block.text.language)) return []

  const {language, value} = block.text
  const offset = Math.max(block.fromPage(caret.line, caret.character), 0)
  const guesses = [
    ...(language === 'yaml' ? guessYaml(value, offset) : []),
    ...guessCommas(value, offset)
  ].slice(0, 40)
  const score = (text: string) => {
    const {columns, problems, rows} = readBlock(
      {...block.text, value: text},
      page.options
    )
    // Of two readings with no fault, the one with fewer columns has no key out of place.
    return columns.length === 0
      ? Infinity
      : problems.reduce(
          (sum, {fatal}) => sum + (fatal ? 1e6 : 1e4),
          columns.length * 10 +
            Number(
              rows.some(({cells}) =>
                cells.some((cell) => cell?.text === undefined)
              )
            )
        )
  }
  const start = Math.floor(score(value) / 1e4) * 1e4
  let best: {guess?: Mend; score: number} = {score: start}

  for (const guess of guesses) {
    // Further in, `Note:x` is no fault either, but only because it joins the value above.
    const own =
      score(applyEdits(value, guess.edits)) -
      (guess.title.includes('colon') ? 50 : 0)
    if (own < best.score && own + 50 < start) best = {guess, score: own}
  }

  return best.guess
    ? [{title: best.guess.title, edits: block.toPageEdits(best.guess)}]
    : []
}

/** A parser may notice a fault only on the line after it, or at the start of its value. */
function* guessYaml(value: string, offset: number): Generator<Mend> {
  const starts = findLineStarts(value)
  const lines = value.split('\n')
  const at = findLine(starts, offset)

  for (const index of [at, at + 1, at - 1]) {
    const line = lines[index]
    if (!line?.trim()) continue
    const start = starts[index] ?? 0
    const [indent = ''] = /^\s*/.exec(line) ?? []
    const rest = line.slice(indent.length)
    const edit = (
      title: string,
      from: number,
      to: number,
      text: string
    ): Mend => ({title, edits: [{start: start + from, end: start + to, text}]})
    const near =
      [...lines.slice(0, index).toReversed(), ...lines.slice(index + 1)].find(
        (one) => /^ *- /.test(one)
      ) ?? '- '
    const [, dash = '', gap = ''] = /^( *)-( +)/.exec(near) ?? []
    const keys = ' '.repeat(dash.length + 1 + gap.length)

    const odd = /(?<=^\s*-|:)[^\S ]+/.exec(line)
    if (odd)
      yield edit(
        'Replace with a space',
        odd.index,
        odd.index + odd[0].length,
        ' '
      )
    for (const {index: colon} of [
      ...line.matchAll(/(?<=\S):(?![\s/]|$)/g)
    ].slice(0, 3))
      yield edit('Add a space after the colon', colon + 1, colon + 1, ' ')
    if (/\{.*:\S/.test(line))
      yield edit(
        'Add a space after each colon',
        0,
        line.length,
        line.replaceAll(/(?<=[,{] ?[^\s,:]+):(?=\S)/g, ': ')
      )
    if (/^-\S/.test(rest))
      yield edit(
        'Add a space after the dash',
        indent.length + 1,
        indent.length + 1,
        ' '
      )

    const title = /[^ ]/.test(indent) ? 'Indent with spaces' : 'Line it up'
    for (const wanted of rest[0] === '-'
      ? [dash, keys + '  ']
      : [keys, keys + '  '])
      if (wanted !== indent) yield edit(title, 0, indent.length, wanted)
    if (rest[0] !== '-')
      yield edit(
        'Start a new record with a dash',
        0,
        indent.length,
        `${dash}-${gap}`
      )
  }

  // An editor that indents with tabs has done so on every line.
  if (/^ *\t/m.test(value))
    yield {
      title: 'Indent with spaces',
      edits: [...value.matchAll(/^ *\t[\t ]*/gm)].map(({0: found, index}) => ({
        start: index,
        end: index + found.length,
        text: found.replaceAll('\t', '  ')
      }))
    }
}

/** After each value that ends near `offset`, and has something other than a comma after it. */
function* guessCommas(value: string, offset: number): Generator<Mend> {
  const from = Math.max(offset - 200, 0)
  const ends = [
    ...value
      .slice(from, offset + 200)
      .matchAll(
        /[^\s,:[{](?=\s+["'[{]|\s+[\p{L}_][\p{L}\p{N}_]*:)|[\]}](?=[[{])/gu
      )
  ].map(({index}) => from + index + 1)

  for (const end of ends
    .toSorted((a, b) => Math.abs(a - offset) - Math.abs(b - offset))
    .slice(0, 8))
    yield {
      title: 'Add the missing comma',
      edits: [{start: end, end, text: ','}]
    }
}
