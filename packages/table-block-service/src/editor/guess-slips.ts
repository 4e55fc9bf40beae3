// What may have been meant, near a fault. No guess adds or removes a line.
import {findLine, findLineStarts} from 'table-block/internal'
import type {Mend} from './finding.js'

export interface Guess extends Mend {
  /** The first line that it changes. */
  line: number
  /** It shifts that line by more than a space. */
  isFar?: boolean
  /** It gives that line a dash or an indentation that its key has nowhere else, or that neither line beside it has. */
  isOutOfLine?: boolean
}

/** A parser may notice a fault some lines after it, or at the start of its value. */
const reach = 8
const keyed = /^[\t ]*(?:-[\t ]*)?([^\s#:[{|-][^#:]{0,60}?):(?:\s|$)/

/** The key that a line starts with, after any dash. */
export function keyOf(line: string): string | undefined {
  return keyed.exec(line)?.[1]
}

export function* guessYaml(value: string, offset: number): Generator<Guess> {
  const starts = findLineStarts(value)
  const lines = value.split('\n')
  const at = findLine(starts, offset)
  const near = lines.slice(Math.max(at - 40, 0), at + 40)
  const keys = new Set(near.flatMap((line) => keyOf(line) ?? []))
  // Each is the start of an item's line up to its text, such as `  - `.
  const dashes = new Set(near.flatMap((line) => /^ *- +/.exec(line)?.[0] ?? []))
  const levels = new Set([
    ...near.flatMap((line) => /^ *(?=\S)/.exec(line)?.[0].length ?? []),
    ...[...dashes].flatMap(({length}) => [length, length + 2])
  ])

  for (let index = Math.max(at - reach, 0); index <= at + reach; index++) {
    const line = lines[index]
    if (!line?.trim()) continue
    const edit = (
      title: string,
      from: number,
      to: number,
      text: string
    ): Guess => {
      const start = starts[index] ?? 0
      return {
        title,
        line: index,
        edits: [{start: start + from, end: start + to, text}]
      }
    }

    const [indent = ''] = /^\s*/.exec(line) ?? []
    const rest = line.slice(indent.length)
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
    if (/^-[^\s-]/.test(rest))
      yield edit(
        'Add a space after the dash',
        indent.length + 1,
        indent.length + 1,
        ' '
      )
    if (/^[*+–—•] /.test(rest))
      yield edit('Replace with a dash', indent.length, indent.length + 1, '-')

    const [lead = ''] = /^\s*(?:- +)?/.exec(line) ?? []

    for (const key of keys) {
      const end = lead.length + key.length
      const [other] = /^(?: ?[;=：] ?|\s+|$)/.exec(line.slice(end)) ?? []
      if (
        other !== undefined &&
        line.startsWith(key, lead.length) &&
        !keys.has(keyOf(line) ?? '')
      )
        yield edit(
          'Add the missing colon',
          end,
          end + other.length,
          end + other.length < line.length ? ': ' : ':'
        )
    }

    const title = /[^ ]/.test(indent) ? 'Indent with spaces' : 'Line it up'
    const beside = [
      lines.slice(0, index).findLast((one) => one.trim()),
      lines.slice(index + 1).find((one) => one.trim())
    ]
    const twins = near.filter(
      (one) => one !== line && keyOf(one) === (keyOf(line) ?? '')
    )
    const usual = twins.length > 0 ? twins : beside
    for (const level of levels)
      if (' '.repeat(level) !== indent)
        yield {
          ...edit(title, 0, indent.length, ' '.repeat(level)),
          isFar: indent.includes('\t') || Math.abs(level - indent.length) > 1,
          isOutOfLine: !usual.some((one) => one && indentOf(one) === level)
        }

    for (const dash of rest[0] === '-' ? [] : dashes)
      if (keyOf(line) !== undefined)
        yield {
          ...edit('Start a new record with a dash', 0, indent.length, dash),
          isOutOfLine: !twins.some((one) => one.startsWith(dash))
        }
      else if (dash[0] === ' ' && beside.some((one) => one?.startsWith(dash)))
        yield edit('Add the missing dash', 0, indent.length, dash)
    if (lead !== indent && keys.has(keyOf(line) ?? ''))
      yield edit('Remove the dash', 0, lead.length, ' '.repeat(lead.length))

    const run = indentText(index, lead.length)
    if (run) yield run
  }

  // Who mistypes a colon once may do so on each line.
  const colons = [
    ...value.matchAll(/^( *(?:- +)?([^\n:：]{1,60}))(?::(?=\S)|： ?)/gm)
  ].filter(([, , key = '']) => keys.has(key) || keys.size === 0)
  if (colons.length > 1)
    yield {
      title: colons.some(([found]) => found.includes('：'))
        ? 'Use a plain colon after each key'
        : 'Add a space after each colon',
      line: at,
      edits: colons.map(({0: found, 1: key = '', index}) => ({
        start: index + key.length,
        end: index + found.length,
        text: ': '
      }))
    }

  const shifts = lineUpKeys(lines, starts)
  if (shifts.length > 1)
    yield {title: 'Line up the keys', line: at, isFar: true, edits: shifts}

  // An editor that indents with tabs has done so on every line.
  if (/^ *\t/m.test(value))
    yield {
      title: 'Indent with spaces',
      line: at,
      edits: [...value.matchAll(/^ *\t[\t ]*/gm)].map(({0: found, index}) => ({
        start: index,
        end: index + found.length,
        text: found.replaceAll('\t', '  ')
      }))
    }

  /** The lines below `key: |`, down to the next key, if they are not indented under it. */
  function indentText(opener: number, level: number): Guess | undefined {
    if (!/: +[>|][+-]?\s*$/.test(lines[opener] ?? '')) return

    const below = lines.slice(opener + 1, opener + 200)
    // A key that stands twice is a column, and no bullet that has a colon.
    const isKey = (line: string) =>
      near.filter((other) => keyOf(other) === (keyOf(line) ?? '')).length > 1
    const end = below.findIndex(
      (line) => indentOf(line) <= level && isKey(line)
    )
    const run = below.slice(0, end === -1 ? undefined : end)
    const indents = run.filter((line) => line.trim()).map(indentOf)
    const shift = level + 2 - (indents[0] ?? 0)
    // Below a larger step, the lines are where they belong already.
    if (
      /^ *\t/m.test(run.join('\n')) ||
      indents.some((own, index) => own - (indents[index - 1] ?? own) > 3)
    )
      return
    const edits = run.flatMap((line, index) => {
      const start = starts[opener + 1 + index] ?? 0
      return line.trim()
        ? {start, end: start, text: ' '.repeat(Math.max(shift, 0))}
        : []
    })
    return shift >= 2 && edits.length > 0
      ? {
          title: `Indent the text of ${keyOf(lines[opener] ?? '') ?? 'this cell'}`,
          line: opener + 1,
          isFar: true,
          edits
        }
      : undefined
  }
}

/** Puts each key below the first one of the first record, and a dash before that key wherever it stands again. */
function lineUpKeys(lines: string[], starts: number[]): Mend['edits'] {
  const leadOf = (line: string) => /^ *(?:- +)?/.exec(line)?.[0] ?? ''
  const above = lines.findLastIndex((line) => /^(?:---|contents:)/.test(line))
  const opening = lines.findIndex((line, index) => index > above && keyOf(line))
  const first = lines[opening] ?? ''
  const dash = leadOf(first).includes('-') ? leadOf(first) : '- '
  const edits: Mend['edits'] = []
  let hasFirstKey = true
  /** The lines that are indented further belong to a value. */
  let valueLevel = Infinity

  for (const [index, line] of lines.entries()) {
    if (index < opening || !line.trim() || indentOf(line) > valueLevel) continue
    const [key, lead] = [keyOf(line), leadOf(line)]
    // The options below a list of records are none of its keys.
    if (indentOf(line) < dash.indexOf('-') || line.startsWith('footer:')) break
    const hasDash = line.startsWith(dash.trimEnd())
    const isFirstKey = key === keyOf(first)
    const wanted = isFirstKey && hasFirstKey ? dash : ' '.repeat(dash.length)
    hasFirstKey = isFirstKey || (hasFirstKey && !hasDash)
    valueLevel = /:\s*(?:\s[!#&>|].*|[[{])?$/.test(line)
      ? lead.length
      : Infinity
    const start = starts[index] ?? 0
    if (key && !hasDash && lead !== wanted)
      edits.push({start, end: start + lead.length, text: wanted})
  }

  return edits
}

/** After each value that ends near `offset`, and has something other than a comma after it. */
export function* guessCommas(value: string, offset: number): Generator<Guess> {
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
      line: findLine(findLineStarts(value), end),
      edits: [{start: end, end, text: ','}]
    }
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length
}
