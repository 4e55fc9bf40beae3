import {alignments, columnKeys, sortKinds} from '../options/block-options.js'
import {BlockError, quote} from '../problems/problem.js'
import {
  createText,
  describe,
  type Data,
  type Mapping,
  type Reading,
  type Text
} from '../read/data.js'
import {mergeStyles} from '../style/declaration.js'
import type {Column} from './model.js'
import {OptionReader} from './option-reader.js'
import {shapeRecipe, shapeRules} from './shape-recipe.js'

const brokenOptions = new RegExp(
  String.raw`^\{(?:.*,)?\s*(?:${columnKeys.join('|')}): `
)

/** Columns from `headers`: a mapping by key, or a list in order. */
export function shapeHeaders(headers: Data, reading: Reading): Column[] {
  if (headers.type === 'list') return shapeHeadingRow(headers.items, reading)

  if (headers.type === 'text') {
    throw new BlockError(
      'shape',
      `The headers are ${describe(headers)}, expected a mapping with a \`key: Heading\` for each column.`,
      headers
    )
  }

  return [...headers.entries.values()].map(({key, value}) =>
    shapeColumn(key, value, reading)
  )
}

/** Columns that have no key of their own go by their heading. */
export function shapeHeadingRow(items: Data[], reading: Reading): Column[] {
  return items.map((item) => {
    const column = shapeColumn(createText('', item), item, reading)
    return {...column, key: column.name.value}
  })
}

/** Columns from GitLab's `fields`. */
export function shapeFields(fields: Data, reading: Reading): Column[] {
  return (fields.type === 'list' ? fields.items : [fields]).map((field) => {
    if (field.type === 'text') return {key: field.value, name: field}
    const entries = field.type === 'mapping' ? field.entries : undefined
    const options = entries && new OptionReader(entries, reading)
    const key = options?.text('key')

    if (!options || !key) {
      throw new BlockError(
        'shape',
        'This field has no `key`. Write `"name"` or `{"key": "name", "label": "Name"}` for each item of `fields`.',
        field
      )
    }

    options.warnOfUnknown('field', [
      'key',
      'label',
      'sortable',
      'sort',
      'class'
    ])
    return {
      key: key.value,
      name: options.textOrEmpty('label') ?? key,
      ...shapeSorting(options)
    }
  })
}

function shapeColumn(key: Text, header: Data, reading: Reading): Column {
  const text = header.type === 'text' ? header : header.asText
  if (text?.kind === 'typed' && brokenOptions.test(text.value))
    reading.warn(
      'syntax',
      'This looks like a column’s options, but is not valid YAML, so it is shown as the heading. Put the values inside the braces in quotes.',
      text
    )

  if (header.type === 'text') {
    return {key: key.value, name: header.kind === 'null' ? key : header}
  }

  // `[x]` and `{id}` are headings; `{}` and `{"name":"A"}` are options.
  const {asText} = header
  if (asText && (header.type === 'list' || !/:|^\{\s*\}$/.test(asText.value))) {
    return {key: key.value, name: asText}
  }

  if (header.type === 'list') {
    throw new BlockError(
      'shape',
      `The heading${key.value && ` of ${quote(key.value)}`} is a list, expected text, or a mapping such as \`{name: Price, align: right}\`. To show the brackets, put it in quotes.`,
      header
    )
  }

  const span = header.entries.get('colspan') ?? header.entries.get('rowspan')

  if (span) {
    throw new BlockError(
      'span',
      'A heading cannot span. For one heading over several columns, give each the same `group`: `{name: Width, group: Size}`.',
      span.key
    )
  }

  return header.entries.has('value')
    ? shapeHeadingCell(key, header, reading)
    : shapeOptions(key, header, reading)
}

/** A cell object in a heading row: its styles are for that cell alone. */
function shapeHeadingCell(key: Text, cell: Mapping, reading: Reading): Column {
  const options = new OptionReader(cell.entries, reading)
  options.warnOfUnknown('cell', ['value', 'align', 'styles'])
  const align = options.choice('align', alignments)
  return {
    key: key.value,
    name: options.textOrEmpty('value') ?? key,
    headerStyles: mergeStyles(
      align && {'text-align': align},
      options.styles('styles')
    )
  }
}

function shapeOptions(key: Text, header: Mapping, reading: Reading): Column {
  const options = new OptionReader(header.entries, reading)
  options.warnOfUnknown('column', columnKeys)
  options.noteSpent('column')
  const styles = options.styles('styles')

  return {
    key: key.value,
    name: options.textOrEmpty('name') ?? key,
    align: options.choice('align', alignments),
    cellStyles: mergeStyles(styles, options.styles('cellStyles')),
    group: options.text('group'),
    headerStyles: mergeStyles(
      styles,
      options.styles('headerStyles'),
      options.styles('headerCellStyles')
    ),
    markdown: options.flag('markdown'),
    recipe: shapeRecipe(options),
    rowHeader: options.flag('rowHeader'),
    rules: shapeRules(options),
    showHeader: options.flag('showHeader'),
    ...shapeSorting(options),
    width: options.style('width')
  }
}

/** To name a column's kind is to ask for sorting. */
function shapeSorting(
  options: OptionReader
): Pick<Column, 'sort' | 'sortable'> {
  const sort = options.choice('sort', sortKinds)
  return {sort, sortable: options.flag('sortable') ?? (sort && true)}
}
