import {quote} from '../problems/problem.js'
import {describe} from '../read/data.js'
import {parseTemplate} from '../template/parse-template.js'
import type {Recipe, Rules} from './model.js'
import {OptionReader} from './option-reader.js'

// The options of a column that make its cells from data, and those that check the data.

export function shapeRecipe(options: OptionReader): Recipe | undefined {
  const templates = options.texts('template')?.map(parseTemplate) ?? []
  const map = options.mapping('map', 'a mapping such as `{true: ✓}`')
  const fallback = options.textOrEmpty('default')
  const join = options.textOrEmpty('join')?.value
  if (templates.length === 0 && !map && !fallback && join === undefined) return

  const marks = new Map<string, string>()
  for (const [name, {value}] of map?.entries ?? []) {
    const text = value.type === 'text' ? value : value.asText
    if (text) marks.set(name, text.value)
    else
      options.warnOfUseless(
        'map',
        `it gives ${describe(value)} for ${quote(name)}, expected Markdown in quotes`
      )
  }

  return {
    templates,
    map: map?.entries.size === marks.size ? marks : undefined,
    fallback,
    join
  }
}

export function shapeRules(options: OptionReader): Rules | undefined {
  const required = options.flag('required')
  const unique = options.flag('unique')
  const oneOf = options
    .keys('oneOf', 'a list of values, such as `[saw, pin]`')
    ?.map(({value}) => value)
  return required || unique || oneOf ? {required, unique, oneOf} : undefined
}
