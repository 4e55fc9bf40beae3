import {parseArgs, type ParseArgsConfig} from 'node:util'
import {quote, suggest} from 'table-block/internal/basics'

/** A wrong call, which ends the run with exit code 2. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>

type Parsed<Options extends Flags> = ReturnType<
  typeof parseArgs<{options: Options; allowPositionals: true}>
>

export function parseArguments<Options extends Flags>(
  args: string[],
  options: Options
): Parsed<Options> {
  const config = {args, options, allowNegative: true} as const
  const {tokens} = parseArgs({...config, strict: false, tokens: true})

  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue
    const known = Object.keys(options).map((name) => '--' + name)
    throw new UsageError(
      `Unknown option \`${token.rawName}\`, ${suggest(token.rawName, known)}`
    )
  }

  try {
    return parseArgs({...config, allowPositionals: true})
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split('\n')[0]}.`)
  }
}

export function choose<Word extends string>(
  flag: string,
  value: string | undefined,
  words: readonly Word[]
): Word {
  const word = words.find((candidate) => candidate === value)
  if (word) return word
  const fault =
    value === undefined
      ? `Missing \`${flag}\``
      : `Unexpected \`${value}\` for \`${flag}\``
  throw new UsageError(`${fault}, expected one of: ${words.join(', ')}.`)
}

export function parseWidth(text: string | undefined): number | undefined {
  if (text === undefined) return
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text)
  throw new UsageError(
    `Unexpected \`${text}\` for \`--max-pipe-width\`, expected a whole number above zero.`
  )
}

/** Reads words such as `Price=5`. */
export function parsePairs(words: string[]): Record<string, string> {
  const pairs = new Map<string, string>()

  for (const word of words) {
    const [, column, text = ''] = /^([^=]*)=(.*)$/s.exec(word) ?? []
    if (column === undefined)
      throw new UsageError(
        `Unexpected ${quote(word)}, expected \`Column=text\`. Put quotes around one that has spaces.`
      )
    if (pairs.has(column))
      throw new UsageError(`The column ${quote(column)} is given twice.`)
    pairs.set(column, text)
  }

  return Object.fromEntries(pairs)
}
