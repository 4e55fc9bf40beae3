import {isFormat} from '../format/formats.js'
import {isLocale} from '../format/locale.js'
import {blockOptions, formatNames} from '../options/block-options.js'
import type {BlockOption, Owner} from '../options/block-options.js'
import {listWords, quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {
  asText,
  createText,
  describe,
  findValueStart,
  isEmpty,
  textsIn
} from '../read/data.js'
import type {Data, Entry, Mapping, Reading, Text} from '../read/data.js'
import {mergeStyles, toDeclaration, type Styles} from '../style/declaration.js'
import type {Settings} from './model.js'
import {respellKey} from './slips/misspelled-key.js'

/** The options that do not take just any words: a test, and what it expects. */
const wordRules: Record<string, [(text: string) => boolean, string]> = {
  format: [isFormat, listWords(formatNames.map(quote))],
  limit: [(text) => /^\d+$/.test(text), 'a number of rows'],
  locale: [isLocale, 'a language such as `de` or `pt-BR`']
}

/** The options of a table, column or cell. A wrong one is reported and left out. */
export class OptionReader {
  constructor(
    private readonly entries: ReadonlyMap<string, Entry>,
    private readonly reading: Reading
  ) {}

  warnOfUnknown(owner: string, known: readonly string[]): void {
    for (const [name, {key}] of this.entries) {
      if (known.includes(name)) continue
      this.reading.warn(
        'unknown-option',
        `Unknown ${owner} option ${quote(name)} is ignored: ${suggest(name, known)}`,
        key,
        respellKey(
          key,
          known.filter((other) => !this.entries.has(other))
        )
      )
    }
  }

  /** Reads each of an owner's options as its type says. A converter hears of those that leave no trace in the table. */
  read<Of extends Owner>(owner: Of, names: readonly string[]): Settings<Of> {
    const settings: Record<string, unknown> = {}

    for (const name of names) {
      const option = blockOptions[owner][name]
      if (!option || !this.entries.has(name)) continue
      settings[name] = this.#read(name, option)
      if (option.shownBy === 'cells' && option.loss && this.get(name))
        this.reading.observer.spentOption?.(option.loss)
    }

    return settings as Settings<Of>
  }

  warnOfUseless(name: string, cause: string): void {
    const key = this.entries.get(name)?.key
    if (key)
      this.reading.warn(
        'invalid-option',
        `The option \`${name}\` is ignored, since ${cause}.`,
        key
      )
  }

  /** The value, unless it is absent or empty. */
  get(name: string): Data | undefined {
    const value = this.entries.get(name)?.value
    return value && !isEmpty(value) ? value : undefined
  }

  text(name: string): Text | undefined {
    const value = this.get(name)
    if (!value || value.type === 'text') return value
    return (
      value.asText ??
      this.#ignore(name, value, 'text, in quotes if it starts with a bracket')
    )
  }

  /** Some options can be `""` on purpose. */
  textOrEmpty(name: string): Text | undefined {
    const value = this.entries.get(name)?.value
    return value?.type === 'text' && value.kind !== 'null'
      ? value
      : this.text(name)
  }

  /** One text, or a list of them. */
  texts(name: string): Text[] | undefined {
    const value = this.get(name)
    // `[{a}]` is one text, but `["{a}"]` is a list of one. Editing and converting must see that in the data too.
    if (value?.type === 'list' && /^\[\s*["']/.test(value.asText?.value ?? ''))
      delete value.asText
    const isList = value?.type === 'list' && !value.asText
    const texts = isList ? textsIn(value) : [this.text(name) ?? []].flat()
    return isList && texts.length < value.items.length
      ? this.#ignore(name, value, 'text in quotes, or a list of such texts')
      : texts
  }

  mapping(name: string, expected: string): Mapping | undefined {
    const value = this.get(name)
    return !value || (value.type === 'mapping' && !value.keyless)
      ? value
      : this.#ignore(name, value, expected)
  }

  /** A list of keys, or keys with commas between. */
  keys(
    name: string,
    expected = 'a list of keys, such as `[Tool, Price]`'
  ): Text[] | undefined {
    const value = this.get(name)
    if (!value) return
    const typed = value.type === 'text' ? splitKeys(value) : [value]
    const items = value.type === 'list' ? value.items : typed
    const keys = items.flatMap((item) => asText(item) ?? [])
    return keys.length > 0 && keys.length === items.length
      ? keys
      : this.#ignore(name, value, expected)
  }

  choice<Word extends string>(
    name: string,
    words: readonly Word[]
  ): Word | undefined {
    const value = this.get(name)
    if (!value) return
    const text = value.type === 'text' ? value.value.toLowerCase() : undefined
    return (
      words.find((word) => word === text) ??
      this.#ignore(name, value, listWords(words.map(quote)))
    )
  }

  flag(name: string): boolean | undefined {
    const word = this.choice(name, ['true', 'false'])
    return word && word === 'true'
  }

  styles(name: string): Styles | undefined {
    const value = this.get(name)
    if (!value) return

    if (value.type !== 'mapping') {
      return this.#ignore(name, value, 'a style object such as `{color: red}`')
    }

    const styles = [...value.entries.values()].map(({key, value: data}) =>
      this.#declare(key.value, data)
    )
    return mergeStyles(...styles)
  }

  /** An option that is a CSS property by itself. */
  style(name: string): Styles | undefined {
    const value = this.get(name)
    return value && this.#declare(name, value)
  }

  #read(name: string, {mayBeEmpty, type}: BlockOption): unknown {
    if (typeof type !== 'string') return this.choice(name, type)
    if (type === 'data') return this.get(name)
    if (type !== 'key' && type !== 'text' && type !== 'words')
      return this[type](name)
    const text = mayBeEmpty ? this.textOrEmpty(name) : this.text(name)
    const [test, expected = ''] = wordRules[name] ?? []
    if (text && test && !test(text.value))
      return this.#ignore(name, this.get(name) ?? text, expected)
    return type === 'words' ? text?.value : text
  }

  #declare(key: string, data: Data): Styles | undefined {
    this.reading.budget.spendCharacters(key.length, data)
    if (isEmpty(data)) return
    const text = asText(data)
    this.reading.budget.spendCharacters(text?.value.length ?? 0, data)
    const declaration = text
      ? toDeclaration(key, text.value)
      : {fault: `its value is ${describe(data)}. Write one CSS value`}
    if ('value' in declaration)
      return {[declaration.property]: declaration.value}

    const reason = `The style ${quote(key)} is dropped: ${declaration.fault}.`
    this.reading.warn('invalid-style', reason, data)
    return undefined
  }

  #ignore(name: string, value: Data, expected: string): undefined {
    this.reading.warn(
      'invalid-option',
      `The option \`${name}\` is ignored: it is ${describe(value)}, expected ${expected}.`,
      value
    )
  }
}

function splitKeys(text: Text): Text[] {
  const offset = findValueStart(text)

  return [...text.value.matchAll(/[^\s,](?:[^,]*[^\s,])?/g)].map(
    ({0: key, index}) => {
      if (offset === undefined) return createText(key, text)
      const start = offset + index
      return createText(key, {start, end: start + key.length})
    }
  )
}
