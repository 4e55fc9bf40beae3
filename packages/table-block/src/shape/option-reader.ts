import {blockOptions, type Owner} from '../options/block-options.js'
import {quote} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'
import {asText, isEmpty} from '../read/data.js'
import type {Entry, Reading, Text} from '../read/data.js'
import type {Settings} from './model.js'
import {optionTypes, readChoice, warnOfUseless} from './option-types.js'
import type {Given} from './option-types.js'
import {respellKey} from './slips/misspelled-key.js'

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

  /** Reads an owner's options as their types say. */
  read<Of extends Owner>(owner: Of, names: readonly string[]): Settings<Of> {
    const settings: Record<string, unknown> = {}

    for (const name of names) {
      const {loss, mayBeEmpty, shownBy, type} = blockOptions[owner][name] ?? {}
      const given = type && this.#find(name, mayBeEmpty)
      if (!given) continue
      settings[name] =
        typeof type === 'string'
          ? optionTypes[type](given)
          : readChoice(given, type)
      // A converter hears of those that leave no trace in the table.
      if (shownBy === 'cells' && loss && !isEmpty(given.value))
        this.reading.observer.spentOption?.(loss)
    }

    return settings as Settings<Of>
  }

  text(name: string, mayBeEmpty?: true): Text | undefined {
    const given = this.#find(name, mayBeEmpty)
    return given && optionTypes.text(given)
  }

  warnOfUseless(name: string, cause: string): void {
    const given = this.#find(name)
    if (given) warnOfUseless(given, cause)
  }

  /** With `mayBeEmpty`, `""` counts as a value. */
  #find(name: string, mayBeEmpty?: true): Given | undefined {
    const entry = this.entries.get(name)
    const isGiven =
      entry &&
      (mayBeEmpty
        ? asText(entry.value)?.kind !== 'null'
        : !isEmpty(entry.value))
    return isGiven ? {...entry, reading: this.reading} : undefined
  }
}
