import {blockOptions, columnKeys} from '../options/block-options.js'
import {BlockError, quote} from '../problems/problem.js'
import {asText, createText, describe} from '../read/data.js'
import type {Data, Mapping, Reading, Text} from '../read/data.js'
import {mergeStyles} from '../style/declaration.js'
import {parseTemplate} from '../template/parse-template.js'
import {rowKey} from './look-up.js'
import type {Column} from './model.js'
import {OptionReader} from './option-reader.js'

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

  return [...headers.entries.values()].map(({key, value}) => {
    const column = {...shapeColumn(key, value, reading), typedKey: key}
    if (key.value !== rowKey || column.recipe?.templates[0]) return column
    // No record has this key, so the column is made as by a template.
    reading.observer.spentOption?.(blockOptions.column.template?.loss ?? '')
    const templates = [parseTemplate(createText(`{${rowKey}}`, key))]
    return {...column, recipe: {templates}}
  })
}

/** Columns that have no key of their own go by their heading. */
export function shapeHeadingRow(items: Data[], reading: Reading): Column[] {
  return items.map((item) => {
    const column = shapeColumn(createText('', item), item, reading)
    const typedKey = item.type === 'text' ? item : column.name
    return {...column, key: column.name.value, typedKey}
  })
}

/** Columns from GitLab's `fields`. */
export function shapeFields(fields: Data, reading: Reading): Column[] {
  return (fields.type === 'list' ? fields.items : [fields]).map((field) => {
    if (field.type === 'text')
      return {key: field.value, typedKey: field, name: field}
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

    const sorting = ['sortable', 'sort']
    options.warnOfUnknown('field', ['key', 'label', ...sorting, 'class'])
    return {
      ...options.read('column', sorting),
      key: key.value,
      typedKey: key,
      name: options.text('label', true) ?? key
    }
  })
}

function shapeColumn(key: Text, header: Data, reading: Reading): Column {
  const text = asText(header)
  if (text?.kind === 'typed' && brokenOptions.test(text.value))
    reading.warn(
      'syntax',
      'This looks like a column’s options, but is not valid YAML, so it is shown as the heading. Put the values inside the braces in quotes.',
      text
    )

  if (header.type === 'text')
    return {key: key.value, name: header.kind === 'null' ? key : header}

  // `[x]` and `{id}` are headings; `{}` and `{"name":"A"}` are options.
  if (text && (header.type === 'list' || !/:|^\{\s*\}$/.test(text.value)))
    return {key: key.value, name: text}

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
  const {align, styles} = options.read('cell', ['align', 'styles'])
  const headerStyles = mergeStyles(align && {'text-align': align}, styles)
  return {
    key: key.value,
    name: options.text('value', true) ?? key,
    headerStyles
  }
}

function shapeOptions(key: Text, header: Mapping, reading: Reading): Column {
  const reader = new OptionReader(header.entries, reading)
  reader.warnOfUnknown('column', columnKeys)
  const settings = reader.read('column', columnKeys)
  const {cellStyles, headerCellStyles, headerStyles, styles} = settings
  const {default: fallback, format, join, map, template = []} = settings
  const isMade =
    (template[0] ?? map ?? fallback ?? format ?? join) !== undefined

  return {
    ...settings,
    key: key.value,
    name: settings.name ?? key,
    cellStyles: mergeStyles(styles, cellStyles),
    headerStyles: mergeStyles(styles, headerStyles, headerCellStyles),
    recipe: isMade ? {templates: template.map(parseTemplate)} : undefined
  }
}
