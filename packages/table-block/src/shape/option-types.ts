// How the value of an option is read, by its type. A wrong one is reported and left out.
import {isFormat} from '../format/formats.js'
import {isLocale} from '../format/locale.js'
import {formatNames, type OptionType} from '../options/block-options.js'
import {BlockError, listWords, quote} from '../problems/problem.js'
import {
  asText,
  createText,
  describe,
  findValueStart,
  isEmpty,
  textsIn
} from '../read/data.js'
import type {Entry, Mapping, Reading, Text} from '../read/data.js'
import {mergeStyles, toDeclaration, type Styles} from '../style/declaration.js'

/** An option that has a value. */
export interface Given extends Entry {
  reading: Reading
}

export const optionTypes = {
  classes: readClasses,
  conditions: (given: Given) => readMapping(given, '`{kind: saw}`'),
  data: ({value}: Given) => value,
  flag(given: Given) {
    const word = readChoice(given, ['true', 'false'])
    return word ? word === 'true' : undefined
  },
  key: readText,
  keys: (given: Given) => readList(given, 'keys, such as `[Tool, Price]`'),
  marks: readMarks,
  span: readSpan,
  /** One CSS value, for the property of the option's name. */
  style: declare,
  styles: readStyles,
  text: readText,
  texts: readTexts,
  values: (given: Given) =>
    readList(given, 'values, such as `[saw, pin]`')?.map(({value}) => value),
  words: readString
} satisfies Record<OptionType, (given: Given) => unknown>

/** The options that do not take just any words: a test, and what it expects. */
const wordRules: Record<string, [(text: string) => boolean, string]> = {
  format: [isFormat, listWords(formatNames.map(quote))],
  limit: [(text) => /^\d+$/.test(text), 'a number of rows'],
  locale: [isLocale, 'a language such as `de` or `pt-BR`']
}

export function readChoice(given: Given, words: readonly string[]) {
  const word = asText(given.value)?.value.toLowerCase() ?? ''
  return words.includes(word)
    ? word
    : ignore(given, listWords(words.map(quote)))
}

export function warnOfUseless({key, reading}: Given, cause: string): undefined {
  const reason = `The option \`${key.value}\` is ignored, since ${cause}.`
  reading.warn('invalid-option', reason, key)
}

function readText(given: Given): Text | undefined {
  return (
    asText(given.value) ??
    ignore(given, 'text, in quotes if it starts with a bracket')
  )
}

function readString(given: Given): string | undefined {
  const words = readText(given)?.value
  const [test, expected = ''] = wordRules[given.key.value] ?? []
  return words && test && !test(words) ? ignore(given, expected) : words
}

/** One text, or a list of them. */
function readTexts(given: Given): Text[] | undefined {
  const {value} = given
  // `[{a}]` is one text, but `["{a}"]` is a list of one. Editing and converting must see that in the data too.
  if (value.type === 'list' && /^\[\s*["']/.test(value.asText?.value ?? ''))
    delete value.asText
  if (value.type !== 'list' || value.asText) return textsIn(readText(given))
  return textsIn(value).length < value.items.length
    ? ignore(given, 'text in quotes, or a list of such texts')
    : textsIn(value)
}

function readClasses(given: Given): string[] {
  const {value} = given
  const isList =
    value.type === 'list' && value.items.every(({type}) => type === 'text')
  const texts = textsIn(isList ? value : readText(given))
  return texts.flatMap((text) => text.value.match(/\S+/g) ?? [])
}

/** A list, or one text with commas between its parts. */
function readList(given: Given, expected: string): Text[] | undefined {
  const {value} = given
  const typed = value.type === 'text' ? splitAtCommas(value) : [value]
  const texts = (value.type === 'list' ? value.items : typed).map(asText)
  return texts.length > 0 && texts.every((text) => text !== undefined)
    ? texts
    : ignore(given, `a list of ${expected}`)
}

function splitAtCommas(text: Text): Text[] {
  const offset = findValueStart(text)

  return [...text.value.matchAll(/[^\s,](?:[^,]*[^\s,])?/g)].map(
    ({0: part, index}) => {
      if (offset === undefined) return createText(part, text)
      const start = offset + index
      return createText(part, {start, end: start + part.length})
    }
  )
}

function readMapping(given: Given, example: string): Mapping | undefined {
  return given.value.type === 'mapping' && !given.value.keyless
    ? given.value
    : ignore(given, `a mapping such as ${example}`)
}

function readMarks(given: Given): Map<string, string> | undefined {
  const mapping = readMapping(given, '`{true: ✓}`')
  const marks = new Map<string, string>()

  for (const [name, {value}] of mapping?.entries ?? []) {
    const text = asText(value)
    if (text) marks.set(name, text.value)
    else
      warnOfUseless(
        given,
        `it gives ${describe(value)} for ${quote(name)}, expected Markdown in quotes`
      )
  }

  return marks.size === mapping?.entries.size ? marks : undefined
}

/** Without its span, the cells after it would shift, so a wrong one is an error. */
function readSpan({key, value}: Given): number {
  if (value.type === 'text' && /^[1-9]\d*$/.test(value.value))
    return Number(value.value)
  const reason = `\`${key.value}\` is ${describe(value)}, expected a whole number, 1 or more.`
  throw new BlockError('span', reason, value)
}

function readStyles(given: Given): Styles | undefined {
  if (given.value.type !== 'mapping')
    return ignore(given, 'a style object such as `{color: red}`')
  const entries = [...given.value.entries.values()]
  return mergeStyles(...entries.map((entry) => declare({...given, ...entry})))
}

function declare({key, reading, value}: Given): Styles | undefined {
  const text = asText(value)
  const length = key.value.length + (text?.value.length ?? 0)
  reading.budget.spendCharacters(length, value)
  if (isEmpty(value)) return
  const declaration = text
    ? toDeclaration(key.value, text.value)
    : {fault: `its value is ${describe(value)}. Write one CSS value`}
  if ('value' in declaration) return {[declaration.property]: declaration.value}

  const reason = `The style ${quote(key.value)} is dropped: ${declaration.fault}.`
  reading.warn('invalid-style', reason, value)
}

function ignore({key, reading, value}: Given, expected: string): undefined {
  const reason = `The option \`${key.value}\` is ignored: it is ${describe(value)}, expected ${expected}.`
  reading.warn('invalid-option', reason, value)
}
