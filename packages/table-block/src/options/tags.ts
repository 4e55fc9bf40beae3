import {countTypos, isNear} from '../problems/suggest.js'
import type {Limits} from './limits.js'

export const languageNames = ['yaml', 'json', 'js', 'csv', 'tsv'] as const
export type Language = (typeof languageNames)[number]

export interface TagOptions {
  /** The language of the bare `table` tag. Default: `'yaml'`. */
  defaultLanguage?: Language | null | undefined
  /**
   * The tags of a language, in place of `LANG:table` and `table:LANG`.
   * `default` replaces the bare `table`. Languages left out keep their tags.
   */
  languageMappings?:
    | {[Key in Language | 'default']?: string | readonly string[] | undefined}
    | null
    | undefined
}

/** The first word after a fence's marks, and the others. */
export interface FenceWords {
  lang?: string | null | undefined
  meta?: string | null | undefined
}

/** The tags that make a fence a table block. */
export interface Tags {
  languageOf: (tag: string | null | undefined) => Language | undefined
  /** Throws if the language is left with none. */
  tagFor: (language: Language) => string
  /** The tag that is typed on a fence's line, and the one of ours that it may be a misspelling of. */
  findNear: (
    words: FenceWords
  ) => {actual: string; expected: string} | undefined
  /** Holds for every page that has a block or a misspelled tag, and for few others. */
  mayBeIn: (page: string) => boolean
}

export const tagKeys = [...languageNames, 'default'] as const
const otherNames: Record<string, string[]> = {yaml: ['yml'], js: ['javascript']}

const fenceInfo = /(?:`{3}|~{3})[\t ]*([^\s`~]+)[\t ]*([^\n`~]*)/g
/** A space ends a tag, as in `yaml: table`. */
const splitTag = /^\w+(?: *: *| +)table(?!\S)/i

export function createTags(options: TagOptions): Tags {
  const tags = new Map<string, Language>()
  const mappings = options.languageMappings ?? {}
  // Given tags go last, so that they can take over another language's own.
  const rankOf = (key: Language | 'default') => (mappings[key] ? 1 : 0)

  for (const key of tagKeys.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const language =
      key === 'default' ? (options.defaultLanguage ?? 'yaml') : key
    for (const tag of [mappings[key] ?? builtInTags(key)].flat())
      tags.set(tag.toLowerCase(), language)
  }

  return {
    languageOf: (tag) => (tag ? tags.get(tag.toLowerCase()) : undefined),
    tagFor(language) {
      for (const [tag, own] of tags) if (own === language) return tag
      throw new TypeError(
        `Option \`languageMappings\` leaves no tag to write ${language} under`
      )
    },
    findNear,
    mayBeIn: (page) =>
      [...page.matchAll(fenceInfo)].some(
        ({1: lang = '', 2: meta}) =>
          // An escape or a character reference can spell a tag too.
          tags.has(lang.toLowerCase()) ||
          /[&\\]/.test(lang) ||
          findNear({lang, meta})
      )
  }

  function findNear({
    lang: actual,
    meta
  }: FenceWords): ReturnType<Tags['findNear']> {
    if (!actual || tags.has(actual.toLowerCase())) return
    const [split = ''] = splitTag.exec(`${actual} ${meta ?? ''}`) ?? []
    const joined = split.replace(/[ :]+/, ':')
    if (tags.has(joined.toLowerCase())) return {actual: split, expected: joined}
    const [expected] = [...tags.keys()]
      .filter(
        (own) => Math.abs(own.length - actual.length) < 3 && isNear(own, actual)
      )
      .toSorted((a, b) => countTypos(a, actual) - countTypos(b, actual))
    return expected ? {actual, expected} : undefined
  }
}

function builtInTags(key: Language | 'default'): string[] {
  if (key === 'default') return ['table']
  return [key, ...(otherNames[key] ?? [])].flatMap((name) => [
    `${name}:table`,
    `table:${name}`
  ])
}

export interface FormatOptions extends TagOptions {
  /** Past one of these, a block is refused. */
  limits?: Limits | null | undefined
}
