import {marks} from 'table-block/internal'
import {sanitizedMark} from 'table-block/internal/basics'

type Rule =
  | string
  | [
      name: string,
      ...values: Array<string | number | boolean | RegExp | null | undefined>
    ]

/** The part of a `rehype-sanitize` schema that is extended. */
interface TableSchema {
  ancestors?: Record<string, string[]> | null | undefined
  attributes?: Record<string, Rule[]> | null | undefined
  required?: Record<string, Record<string, unknown>> | null | undefined
  tagNames?: string[] | null | undefined
}

const tableParts = [
  'caption',
  'col',
  'colgroup',
  'tbody',
  'td',
  'tfoot',
  'th',
  'thead',
  'tr'
]
const {table, td, th, tr} = marks.byElement
const ownRules: Record<string, Rule[]> = {
  a: ['ariaLabel', ['className', marks.linkClass], ['target', '_self']],
  col: [marks.styles],
  div: [['className', 'table-block-error', marks.optOutClass]],
  table: [
    marks.styles,
    ...table,
    ['className', marks.blockClass],
    ['tabIndex', 0]
  ],
  td: [marks.styles, ...td],
  th: [marks.styles, ...th],
  tr
}

/**
 * Gives a copy of a `rehype-sanitize` schema, usually `defaultSchema`, that keeps
 * table blocks whole. `style` stays stripped: `rehype-table-block` adds it afterwards.
 */
export function extendSanitizeSchema<Schema extends TableSchema>(
  schema: Schema
): Schema {
  if (!schema?.tagNames || !schema.attributes) {
    throw new TypeError(
      'rehype-table-block: Expected a schema with `tagNames` and `attributes`, such as `defaultSchema` from `rehype-sanitize`'
    )
  }

  const attributes = {...schema.attributes}

  for (const [tagName, rules] of Object.entries(ownRules)) {
    attributes[tagName] = rules.reduce(addRule, attributes[tagName] ?? [])
  }

  return {
    ...schema,
    ancestors: {
      ...Object.fromEntries(tableParts.map((name) => [name, ['table']])),
      ...schema.ancestors
    },
    attributes,
    // No author can take this off, so `rehype-table-block` knows whom not to trust.
    required: {
      ...schema.required,
      table: {...schema.required?.table, [sanitizedMark]: 'true'}
    },
    tagNames: [...new Set([...schema.tagNames, 'div', 'table', ...tableParts])]
  }
}

/** The sanitizer heeds only the first rule for a property, so two must become one. */
function addRule(rules: Rule[], rule: Rule): Rule[] {
  const [name, ...values] = typeof rule === 'string' ? [rule] : rule
  const index = rules.findIndex(
    (other) => (typeof other === 'string' ? other : other[0]) === name
  )
  const earlier = rules[index]
  if (earlier === undefined) return [...rules, rule]
  const allowsAll = typeof earlier === 'string' || earlier.length === 1
  return allowsAll ? rules : rules.with(index, [...earlier, ...values])
}
