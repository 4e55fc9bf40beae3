import {expect, fields, oneOf} from './check-options.js'

export type Language = 'yaml' | 'json' | 'js' | 'csv' | 'tsv'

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

/** Languages by lower-case tag. */
export type Tags = ReadonlyMap<string, Language>

const languages: Language[] = ['yaml', 'json', 'js', 'csv', 'tsv']
const keys = [...languages, 'default'] as const
const otherNames: Record<string, string[]> = {yaml: ['yml'], js: ['javascript']}

const tagCheck = expect('a tag without spaces, or a list of them', (value) =>
  [value].flat().every((tag) => typeof tag === 'string' && /^\S+$/.test(tag))
)

export const tagChecks = {
  defaultLanguage: oneOf(languages),
  languageMappings: fields(
    Object.fromEntries(keys.map((key) => [key, tagCheck]))
  )
}

export function createTags(options: TagOptions): Tags {
  const tags = new Map<string, Language>()
  const mappings = options.languageMappings ?? {}
  // Given tags go last, so that they can take over another language's own.
  const ordered = [
    ...keys.filter((key) => !mappings[key]),
    ...keys.filter((key) => mappings[key])
  ]

  for (const key of ordered) {
    for (const tag of [mappings[key] ?? builtInTags(key)].flat()) {
      tags.set(
        tag.toLowerCase(),
        key === 'default' ? (options.defaultLanguage ?? 'yaml') : key
      )
    }
  }

  return tags
}

export function isSheet(language: Language): language is 'csv' | 'tsv' {
  return language === 'csv' || language === 'tsv'
}

export function languageOf(
  tag: string | null | undefined,
  tags: Tags
): Language | undefined {
  return tag ? tags.get(tag.toLowerCase()) : undefined
}

/** Matches every page that has a block, and few others. */
export function createFencePattern(tags: Tags): RegExp {
  const names = [...tags.keys()].map((tag) => tag.replaceAll(/\W/g, '.'))
  // An escape or a character reference can spell a tag too.
  return new RegExp(
    String.raw`(?:\x60{3}|~{3})[\t ]*(?:${names.join('|')}|[^\s\x60~]*[&\\])`,
    'i'
  )
}

export function tagFor(language: Language, tags: Tags): string {
  for (const [tag, tagLanguage] of tags) {
    if (tagLanguage === language) return tag
  }

  throw new TypeError(
    `Option \`languageMappings\` leaves no tag to write ${language} under`
  )
}

function builtInTags(key: Language | 'default'): string[] {
  if (key === 'default') return ['table']
  return [key, ...(otherNames[key] ?? [])].flatMap((name) => [
    `${name}:table`,
    `table:${name}`
  ])
}
