import {expect, fields, isObject, oneOf} from './options/check-options.js'
import type {Check} from './options/check-options.js'
import {languageNames, tagKeys, type FormatOptions} from './options/tags.js'
import type {Report} from './problems/report.js'
import {defaultNames, toStyles} from './style/style-options.js'
import type {StyleOptions} from './style/style-options.js'

const flag = expect('`true` or `false`', (value) => typeof value === 'boolean')

const count = expect(
  'a whole number above zero',
  (value) => Number.isInteger(value) && Number(value) > 0
)

const tagCheck = expect('a tag without spaces, or a list of them', (value) =>
  [value].flat().every((tag) => typeof tag === 'string' && /^\S+$/.test(tag))
)

const styleObject: Check = (value, name) => {
  expect('a style object', isObject)(value, name)
  if (isObject(value)) toStyles(value, name)
}

const label = expect(
  'some text',
  (value) => typeof value === 'string' && value.trim() !== ''
)

const format: Record<keyof FormatOptions, Check> = {
  defaultLanguage: oneOf(languageNames),
  languageMappings: fields(
    Object.fromEntries(tagKeys.map((key) => [key, tagCheck]))
  ),
  limits: fields({size: count, cells: count, depth: count})
}
const least = expect(
  '`true`, `false` or a number of rows',
  (value) =>
    typeof value === 'boolean' ||
    (Number.isInteger(value) && Number(value) >= 0)
)
const style: Record<keyof StyleOptions, Check> = {
  defaults: fields(
    Object.fromEntries(defaultNames.map((name) => [name, least]))
  ),
  allTables: flag,
  styles: fields({table: styleObject, th: styleObject, td: styleObject}),
  allowedProperties: expect(
    'a list of CSS properties',
    (value) =>
      Array.isArray(value) && value.every((item) => typeof item === 'string')
  ),
  wrapper: (value, name) =>
    (isObject(value) ? fields({label}) : flag)(value, name)
}
const report = oneOf(['message', 'log', 'fail-build', 'throw'])

/** For `checkOptions`: the checks for the options that plugins share, and those to make a plugin's own from. */
export const checks = {
  adapter: {...format, ...style, report},
  format,
  style,
  report,
  language: format.defaultLanguage,
  count,
  flag,
  oneOf
}

/** An adapter's options, as those of `remark-table-block` and of `rehype-table-block`. An error fails a build by default. */
export function splitOptions(
  given: Readonly<
    FormatOptions & StyleOptions & {report?: Report | null | undefined}
  >
) {
  const pick = <Options>(known: Record<keyof Options, Check>) => ({
    ...(Object.fromEntries(
      Object.entries(given).filter(([name]) => name in known)
    ) as Options),
    report: given.report ?? 'fail-build'
  })
  return {format: pick<FormatOptions>(format), style: pick<StyleOptions>(style)}
}
