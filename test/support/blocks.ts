// Random tables, and the many ways in which an author can type one.
import fc from 'fast-check'
import {joined} from './property.ts'

const hard = [
  'null',
  '~',
  'x; "y", #1: z',
  '**太字**です',
  '「*強調*」の',
  'a\nb',
  'one\n\ntwo\n',
  '- a\n- b\n',
  '```js\nx = 1\n```\n',
  '`code`',
  '[a](/b)',
  '- x',
  '-',
  '#12',
  'a # b',
  '1.10',
  'true',
  "it's",
  '"q"',
  'C:\\new',
  '*x',
  '&x y',
  '{a: b}',
  '[a, b]',
  ' lead',
  'trail ',
  'a: b',
  'a,b',
  '|',
  '>',
  '',
  '',
  'sep=;',
  '😀',
  'a\tb',
  '${x}'
]
export const cellText = fc.oneof(
  fc.constantFrom('Saw', 'Awl', '3', '24', 'red', ''),
  fc.constantFrom(...hard),
  joined(
    hard.filter((text) => text.length < 6),
    3
  ).filter((text) => !/^\s+$/.test(text))
)
export const keyText = fc.constantFrom(
  'a',
  'b',
  'Name',
  'Price: €',
  'two words',
  '名前',
  'x#',
  '1',
  'null',
  '__proto__',
  "it's",
  '*b*'
)

export const table = fc
  .uniqueArray(keyText, {minLength: 1, maxLength: 4})
  .chain((keys) =>
    fc.record({
      keys: fc.constant(keys),
      rows: fc.array(fc.tuple(...keys.map(() => cellText)), {
        minLength: 1,
        maxLength: 4
      })
    })
  )

const json = (text) => JSON.stringify(text)
const bare = (text) =>
  /^[a-z][a-z ]*[a-z]$|^\d+$/i.test(text) && text !== 'null' ? text : json(text)
const indent = (text, by) => text.replaceAll(/\n(?=.)/g, '\n' + by)
const lineValue = (text) =>
  /^\S.*\n/.test(text) && text.endsWith('\n') && !text.includes('\t')
    ? indent('|\n' + text.slice(0, -1), '  ')
    : text && bare(text)
/** The first record names every column. Others leave out what is empty. */
const entries = (keys, row, index) => {
  const all = keys.map((key, column) => [key, row[column]])
  const given = all.filter(([, text]) => text || index === 0)
  return given.length > 0 ? given : all.slice(0, 1)
}
const blockRecord = (pairs, index) =>
  pairs
    .map(
      ([key, text], at) =>
        `${bare(key)}: ${lineValue(text)}`.replace(/ $/, '') +
        (at === 0 && !text.includes('\n') ? `  # in ${index}` : '')
    )
    .join('\n')
const flowRecord = (pairs, quote = bare) =>
  `{${pairs.map(([key, text]) => `${quote(key)}: ${quote(text)}`).join(', ')}}`
const blockList = ({keys, rows}, gap = '\n') =>
  rows
    .map(
      (row, index) =>
        `${index % 3 === 1 ? '' : `# above ${index}\n`}- ${indent(blockRecord(entries(keys, row, index), index), '  ')}`
    )
    .join(gap)
const headers = (keys) =>
  keys.map((key) => `${bare(key)}: ${json('Heading ' + key)}`).join('\n')
const sheet =
  (separator, named) =>
  ({keys, rows}) =>
    [
      ...(named ? [`sep=${separator}`] : []),
      ...[keys, ...rows].map((row) =>
        row
          .map((text, column) =>
            /^\w+$/.test(text) || (!text && column > 0)
              ? text
              : `"${text.replaceAll('"', '""')}"`
          )
          .join(separator)
      )
    ].join('\n')

/** An equal value further down is an alias. */
function withAliases({keys, rows}) {
  const all = rows.flat()
  const value = (text, place) => {
    const first = all.indexOf(text)
    if (!text || first === all.lastIndexOf(text)) return json(text)
    return first === place ? `&v${first} ${json(text)}` : `*v${first}`
  }
  return rows
    .map(
      (row, index) =>
        '- ' +
        row
          .map(
            (text, column) =>
              `${bare(keys[column])}: ${value(text, index * keys.length + column)}`
          )
          .join('\n  ')
    )
    .join('\n')
}

function withMerges({keys, rows: [base, ...rows]}) {
  const own = (row) =>
    keys
      .flatMap((key, column) =>
        row[column] === base[column]
          ? []
          : `\n  ${bare(key)}: ${json(row[column])}`
      )
      .join('')
  return [
    `- ${rows.length > 0 ? '&base\n  ' : ''}${indent(blockRecord(entries(keys, base, 0), 0), '  ')}`,
    ...rows.map((row) => (own(row) ? '- <<: *base' + own(row) : '- *base'))
  ].join('\n')
}

/** By name: the language, the fence line, and what types a table. */
export const styles = {
  'block YAML': ['yaml', '', (one) => `# top\n\n${blockList(one)}\n# end`],
  'YAML with blank lines': [
    'yaml',
    'sortable',
    (one) => blockList(one, '\n\n')
  ],
  'flow records': [
    'yaml',
    '',
    ({keys, rows}) =>
      rows
        .map(
          (row, index) =>
            `- ${flowRecord(entries(keys, row, index))} # in ${index}`
        )
        .join('\n')
  ],
  'a flow list': [
    'yaml',
    '',
    ({keys, rows}) =>
      `[${rows.map((row, index) => flowRecord(entries(keys, row, index))).join(', ')}]`
  ],
  'a headers document': [
    'yaml',
    '',
    (one) => `${headers(one.keys)}\n---\n${blockList(one)}`
  ],
  'normalized YAML': [
    'yaml',
    '',
    (one) =>
      `caption: C # top\nheaders:\n  ${indent(headers(one.keys), '  ')}\ncontents:\n  ${indent(blockList(one), '  ')}\nid: x`
  ],
  'YAML rows': [
    'yaml',
    '',
    ({keys, rows}) =>
      [keys, ...rows]
        .map(
          (row, index) => `- [${row.map(bare).join(', ')}] # in ${index - 1}`
        )
        .join('\n')
  ],
  'YAML rows in lines': [
    'yaml',
    '',
    ({keys, rows}) =>
      [keys, ...rows]
        .map((row) => '- ' + row.map((text) => `- ${json(text)}`).join('\n  '))
        .join('\n')
  ],
  aliases: ['yaml', '', withAliases],
  merges: ['yaml', '', withMerges],
  'JSON on one line': [
    'json',
    '',
    ({keys, rows}) =>
      `[${rows.map((row, index) => flowRecord(entries(keys, row, index), json)).join(',')}]`
  ],
  'JSON in lines': [
    'json',
    '',
    ({keys, rows}) =>
      `[\n${rows
        .map(
          (row, index) =>
            `\t{\n${entries(keys, row, index)
              .map(([key, text]) => `\t\t${json(key)}: ${json(text)}`)
              .join(',\n')}\n\t}`
        )
        .join(',\n')}\n]`
  ],
  GitLab: [
    'json',
    '',
    ({keys, rows}) =>
      `{\n  "fields": ${json(keys.map((key, index) => (index % 2 ? key : {key, label: 'L'})))},\n  "items": [\n    ${rows.map((row, index) => flowRecord([...entries(keys, row, index), ['secret', 's']], json)).join(',\n    ')}\n  ]\n}`
  ],
  'JS with comments': [
    'js',
    '',
    ({keys, rows}) =>
      `// top\n[\n${rows.map((row, index) => `  // above ${index}\n  ${flowRecord(entries(keys, row, index), json)}, /* in ${index} */\n`).join('')}]`
  ],
  CSV: ['csv', '', sheet(',')],
  'CSV with semicolons': ['csv', '', sheet(';')],
  'CSV with bars': ['csv', '', sheet('|', true)],
  'CSV below a title': ['csv', 'skip=1', (one) => 'Title\n' + sheet(',')(one)],
  TSV: ['tsv', '', sheet('\t')],
  'a mapping of records': [
    'yaml',
    'keyColumn=K',
    ({keys, rows}) =>
      rows
        .map(
          (row, index) =>
            `r${index}:\n  ${indent(blockRecord(entries(keys, row, index), index), '  ')}`
        )
        .join('\n')
  ],
  'hidden columns': [
    'yaml',
    undefined,
    ({keys, rows}) =>
      blockList({
        keys: ['secret', ...keys],
        rows: rows.map((row) => ['s', ...row])
      })
  ]
}

/** The block, and the plain grid that it stands for. */
export function typeTable(name, given, lineEnding = '\n') {
  const [language, meta = `columns="${given.keys.join()}"`, write] =
    styles[name]
  const isKeyed = meta.startsWith('keyColumn')
  return {
    block: {language, meta, value: write(given).replaceAll('\n', lineEnding)},
    grid: {
      keys: isKeyed ? ['K', ...given.keys] : [...given.keys],
      rows: given.rows.map((row, index) =>
        isKeyed ? [`r${index}`, ...row] : [...row]
      )
    }
  }
}
