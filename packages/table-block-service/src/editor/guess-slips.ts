// What may have been meant, near a fault. No guess adds or removes a line.
import {findLine, findLineStarts} from 'table-block/internal'

export interface Guess {
  title: string
  /** The line that its title names, if that is not the fault's. */
  line: number
  /** By their places, the lines that it changes. */
  lines: Map<number, string>
}

/** A line, with what the lines around it show of the block's habits. */
interface Context {
  line: string
  /** Its white space, and the same with any dash after it. */
  indent: string
  lead: string
  key: string | undefined
  /** The nearest lines that are not blank. */
  above: string
  below: string
  /** The other lines that have its key. */
  twins: string[]
  keys: Set<string>
  /** Each is the start of an item's line up to its text, such as `  - `. */
  dashes: string[]
  /** How far the keys of records are indented. */
  keyLevels: number[]
  /** It is a header or an option, above the records. */
  isInHead: boolean
}

/** A parser may notice a fault some lines after it, or at the start of its value. */
const reach = 8
const keyed = /^[\t ]*(?:-[\t ]*)?([^\s#:[{|-][^#:]{0,60}?):(?:\s|$)/

/** By the title of its fix, each rule gives what a line may have been meant as. */
const rules: Record<string, (context: Context) => string | string[]> = {
  'Replace with a space': ({line}) => line.replace(/(?<=^\s*-|:)[^\S ]+/, ' '),
  'Add a space after the colon': ({line}) =>
    [...line.matchAll(/:(?<=^[^{]*\S:)(?![\s/]|$|(?<=\d:)\d)/g)]
      .slice(0, 3)
      .map(({index}) => `${line.slice(0, index)}: ${line.slice(index + 1)}`),
  'Add a space after each colon': ({line}) =>
    line.replaceAll(/:(?<=\{(?:.*,)?[^,:]+:)(?=[^\s/])/g, ': '),
  'Add a space after the dash': ({line}) =>
    line.replace(/^\s*-(?=[^\s-])/, '$& '),
  'Replace with a dash': ({line}) => line.replace(/(?<=^\s*)[*+–—•](?= )/, '-'),
  'Add the missing colon': ({key, keys, lead, line}) =>
    [...keys]
      .filter((one) => one !== key && line.startsWith(lead + one))
      .map((one) => {
        const rest = line.slice((lead + one).length)
        return (
          lead + one + rest.replace(/^(?: ?[;=：] ?|\s+|$)/, ': ').trimEnd()
        )
      }),
  'Indent with spaces': (context) =>
    /[^ ]/.test(context.indent) ? lineUp(context) : [],
  'Line it up': (context) => [
    ...lineUp(context),
    context.line.replace(/(?<=^ *- ) +/, '')
  ],
  'Add the missing dash': ({above, below, dashes, indent, key, line}) =>
    dashes
      .filter(
        (dash) => !key && dash[0] === ' ' && indentOf(dash) <= indent.length
      )
      .filter((dash) => above.startsWith(dash) || below.startsWith(dash))
      .map((dash) => line.replace(/^\s*(?=[^\s-])/, dash)),
  'Start a new record with a dash': ({dashes, isInHead, line, twins}) =>
    dashes
      .filter((dash) => !isInHead && twins.some((one) => one.startsWith(dash)))
      .map((dash) => line.replace(/^\s*(?=[^\s-])/, dash)),
  'Remove the dash': ({above, below, indent, key, lead, line}) => {
    const isBullet = !key && [above, below].some((one) => /^ {3,}- /.test(one))
    const starts = isBullet ? [indent] : [' '.repeat(lead.length), indent]
    return lead === indent
      ? []
      : starts.map((start) => start + line.slice(lead.length))
  }
}

/** The key that a line starts with, after any dash. */
export function keyOf(line: string): string | undefined {
  return keyed.exec(line)?.[1]
}

/** `at` is the line of the fault. */
export function* guessYaml(lines: string[], at: number): Generator<Guess> {
  const near = lines.slice(Math.max(at - 40, 0), at + 40)
  const keys = new Set(near.flatMap((line) => keyOf(line) ?? []))
  const dashes = [
    ...new Set(near.flatMap((line) => /^ *- +/.exec(line)?.[0] ?? []))
  ]
  const keyLevels = near.flatMap((line) =>
    /^ *-/.test(line) && keyOf(line) ? leadOf(line).length : []
  )
  const head = lines.findIndex((line) => /^(?:---|contents:)/.test(line))

  /** `texts` stand for the lines from `first` on. */
  const toGuess = (
    title: string,
    line: number,
    texts: string[],
    first = line
  ) => {
    const all = texts.map((text, index) => [first + index, text] as const)
    const changed = all.filter(([index, text]) => text !== lines[index])
    return {title, line, lines: new Map(changed)}
  }

  for (let index = Math.max(at - reach, 0); index <= at + reach; index++) {
    const line = lines[index]
    if (!line?.trim()) continue
    const key = keyOf(line)
    const context: Context = {
      line,
      indent: line.slice(0, indentOf(line)),
      lead: leadOf(line),
      key,
      above: lines.findLast((one, other) => other < index && one.trim()) ?? '',
      below: lines.find((one, other) => other > index && one.trim()) ?? '',
      twins: near.filter((one) => key && one !== line && keyOf(one) === key),
      keys,
      dashes,
      keyLevels,
      isInHead: index < head
    }

    for (const [name, rule] of Object.entries(rules))
      for (const text of new Set([rule(context)].flat()))
        if (text !== line) yield toGuess(name, index, [text])

    const indented = indentText(lines, index, near)
    const title = `Indent the text of ${key ?? 'this cell'}`
    if (indented) yield toGuess(title, index + 1, indented)
  }

  // Who mistypes a colon or an indent once may do so on each line.
  const colons = lines.map((line) =>
    line.replace(
      /^( *(?:- +)?([^:：]{1,60}))(?::(?=\S)|： ?)/,
      (whole, start: string, key: string) =>
        keys.has(key) || keys.size === 0 ? `${start}: ` : whole
    )
  )
  const tabs = lines.map((line) =>
    line.replace(/^[\t ]+/, (indent) => indent.replaceAll('\t', '  '))
  )
  const colonTitle = lines.some((line) => line.includes('：'))
    ? 'Use a plain colon after each key'
    : 'Add a space after each colon'
  yield* [
    toGuess(colonTitle, at, colons, 0),
    toGuess('Line up the keys', at, lineUpKeys(lines), 0),
    toGuess('Indent with spaces', at, tabs, 0)
  ].filter((guess) => guess.lines.size > 1)
}

/** A line may stand where its key does elsewhere, where those beside it do, or in the value of the key above it. */
function lineUp(context: Context): string[] {
  const {above, below, isInHead, key, keyLevels, line, twins} = context
  // An option that lacks its colon would vanish in the one above it.
  if (isInHead && !key && /^\w/.test(line)) return []
  const {length} = leadOf(above)
  const goesOn =
    /:(?: +[>|][+-]?)?\s*$/.test(above) ||
    (!key && keyOf(above) && keyLevels.includes(length))
  return [
    ...[...twins, above, below].filter(Boolean).map(indentOf),
    ...(key ? keyLevels : []),
    ...(goesOn ? [length + 2] : [])
  ].map((level) => ' '.repeat(level) + line.trimStart())
}

/** Indents the lines below `key: |`, down to the next key, if they are not under it. */
function indentText(
  lines: string[],
  opener: number,
  near: string[]
): string[] | undefined {
  if (!/: +[>|][+-]?\s*$/.test(lines[opener] ?? '')) return
  const level = leadOf(lines[opener] ?? '').length
  const below = lines.slice(opener + 1, opener + 200)
  // A key that stands twice is a column, and no bullet that has a colon.
  const isKey = (line: string) =>
    near.filter((other) => keyOf(other) === (keyOf(line) ?? '')).length > 1
  const end = below.findIndex((line) => indentOf(line) <= level && isKey(line))
  const run = below.slice(0, end === -1 ? undefined : end)
  const indents = run.filter((line) => line.trim()).map(indentOf)
  const shift = level + 2 - (indents[0] ?? Infinity)
  // Below a larger step, the lines are where they belong already.
  const hasStep = indents.some(
    (own, index) => own - (indents[index - 1] ?? own) > 3
  )
  if (shift < 2 || hasStep || /^ *\t/m.test(run.join('\n'))) return
  return run.map((line) => (line.trim() ? ' '.repeat(shift) + line : line))
}

/** Puts each key below the first one of the first record, and a dash before that key wherever it stands again. */
function lineUpKeys(lines: string[]): string[] {
  const above = lines.findLastIndex((line) => /^(?:---|contents:)/.test(line))
  const opening = lines.findIndex((line, index) => index > above && keyOf(line))
  const first = lines[opening] ?? ''
  const dash = leadOf(first).includes('-') ? leadOf(first) : '- '
  // Keys with no dash above an indented list are options.
  if (!leadOf(first).includes('-') && lines.some((line) => /^ +- /.test(line)))
    return []
  const result = [...lines]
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
    if (key && !hasDash) result[index] = wanted + line.slice(lead.length)
  }

  return result
}

/** After each value that ends near `offset`, and has something other than a comma after it. */
export function* guessCommas(value: string, offset: number): Generator<Guess> {
  const from = Math.max(offset - 200, 0)
  const valueEnd =
    /[^\s,:[{-](?=\s+["'[{]|\s+[\p{L}_][\p{L}\p{N}_]*:)|[\]}](?=[[{])/gu
  const ends = [...value.slice(from, offset + 200).matchAll(valueEnd)]
    .map(({index}) => from + index + 1)
    .toSorted((a, b) => Math.abs(a - offset) - Math.abs(b - offset))
  const starts = findLineStarts(value)

  for (const end of ends.slice(0, 8)) {
    const line = findLine(starts, end)
    const next = starts[line + 1] ?? value.length + 1
    const text = `${value.slice(starts[line], end)},${value.slice(end, next - 1)}`
    yield {title: 'Add the missing comma', line, lines: new Map([[line, text]])}
  }
}

function leadOf(line: string): string {
  return /^\s*(?:- +)?/.exec(line)?.[0] ?? ''
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length
}
