import {createFencePattern} from '../page-marks.js'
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

/** The tags that make a fence a table block. */
export interface Tags {
  languageOf: (tag: string | null | undefined) => Language | undefined
  /** Throws if the language is left with none. */
  tagFor: (language: Language) => string
  /** The tag that this one may be a misspelling of. */
  findNear: (tag: string) => string | undefined
  /** Holds for every page that has a block, and for few others. */
  mayBeIn: (page: string) => boolean
}

export const tagKeys = [...languageNames, 'default'] as const
const otherNames: Record<string, string[]> = {yaml: ['yml'], js: ['javascript']}

export function createTags(options: TagOptions): Tags {
  const tags = new Map<string, Language>()
  const mappings = options.languageMappings ?? {}
  // Given tags go last, so that they can take over another language's own.
  const ordered = [
    ...tagKeys.filter((key) => !mappings[key]),
    ...tagKeys.filter((key) => mappings[key])
  ]

  for (const key of ordered) {
    for (const tag of [mappings[key] ?? builtInTags(key)].flat()) {
      tags.set(
        tag.toLowerCase(),
        key === 'default' ? (options.defaultLanguage ?? 'yaml') : key
      )
    }
  }

  return {
    languageOf: (tag) => (tag ? tags.get(tag.toLowerCase()) : undefined),
    tagFor(language) {
      for (const [tag, own] of tags) if (own === language) return tag
      throw new TypeError(
        `Option \`languageMappings\` leaves no tag to write ${language} under`
      )
    },
    findNear: (tag) =>
      [...tags.keys()]
        .filter((own) => isNear(own, tag))
        .toSorted((a, b) => countTypos(a, tag) - countTypos(b, tag))[0],
    mayBeIn: (page) => createFencePattern([...tags.keys()]).test(page)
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
