// The same data in each syntax. A seed gives fresh data, so that no cache can help.
import {stringify} from 'yaml'

const words =
  'cache limit output folder retries timeout browser source target plugin stream theme'.split(
    ' '
  )

function createPicker(seed) {
  let state = seed * 7919 + 1
  return (list) =>
    list[(state = (state * 48_271) % 2_147_483_647) % list.length]
}

function sentence(pick, isMarked, link) {
  const [a, b, c, d] = Array.from({length: 4}, () => pick(words))
  return isMarked
    ? `Sets the **${a} ${b}** for each ${c}, see ${link(d)}.`
    : `Sets the ${a} ${b} for each ${c} in the ${d} of a build.`
}

const inlineLink = (word) => `[the ${word} guide](/docs/${word})`

/** A code span, four short plain values, and a sentence with bold text and a link in half the rows. */
export function optionRecords(length, seed, link = inlineLink) {
  const pick = createPicker(seed)

  return Array.from({length}, (_, index) => ({
    Option: `\`${pick(words)}${seed}x${index}\``,
    Type: pick(['string', 'number', 'boolean', 'object']),
    Default: `${pick(words)} ${index}`,
    Since: `v${pick([1, 2, 3])}.${index % 40}`,
    Required: pick(['always', 'never']),
    Description: sentence(pick, index % 2 === 0, (word) => link(word, index))
  }))
}

export function referenceLink(word, index) {
  return `[the ${word} guide][ref${index % 1000}]`
}

export const definitions = Array.from(
  {length: 1000},
  (_, index) => `[ref${index}]: /docs/${index}\n`
).join('')

/** A paragraph and a list in each row, or the HTML that a pipe table needs for them. */
export function multilineRecords(length, seed, asHtml = false) {
  const pick = createPicker(seed)

  return Array.from({length}, (_, index) => {
    const text = sentence(pick, true, inlineLink)
    const items = [pick(words), pick(words), `\`${pick(words)}\``]
    return {
      Step: `${pick(words)} ${seed} ${index}`,
      Details: asHtml
        ? `${text}<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`
        : `${text}\n\n${items.map((item) => `- ${item}\n`).join('')}`
    }
  })
}

/** A step with a numbered list and a code block. */
export function codeRecords(length, seed) {
  const pick = createPicker(seed)

  return Array.from({length}, (_, index) => ({
    Step: `${pick(words)} ${seed} ${index}`,
    Details: `1. ${sentence(pick, true, inlineLink)}\n2. Run it.\n\n\`\`\`sh\n${pick(words)} --${pick(words)} ${index}\n${pick(words)}\n\`\`\`\n`
  }))
}

/**
 * A page of pipe tables with the mix of real documentation: a few long tables among many short
 * ones, and cells with references, footnotes, HTML, escapes, entities and breaks.
 */
export function mixedPage(seed) {
  const pick = createPicker(seed)
  let count = 0
  const name = () => `${pick(words)}_${pick(words)}${count++}`
  const text = () => sentence(pick, false)
  const names = [
    () => `\`${name()}\``,
    () => `\`${name()}\``,
    (id = name()) => `<a name="${id}"></a> [${id.replace('_', '\\_')}](#${id})`,
    () => `${pick(words)} ${count++}`
  ]
  const types = [
    'string',
    '`number`',
    '`boolean`',
    '_object_',
    'a \\| b',
    '`null`',
    'yes',
    'no',
    ''
  ]
  const notes = [
    text,
    text,
    () => `${text()} The default is \`${name()}\`.`,
    () => sentence(pick, true, inlineLink),
    () =>
      `${text()} See [the ${name()}][ref${count % 40}] and [ref${(count + 7) % 40}].`,
    () => `[ref${count++ % 40}], [ref${(count + 3) % 40}]`,
    () => `${text()}[^note${count++ % 5}]`,
    () => `${text()}<br>Set \`${name()}\` to &lt;${pick(words)}&gt;.`,
    () =>
      `${text()} <sup>${count++}</sup> ![${pick(words)}](https://example.com/${name()}.svg)`
  ]
  const tables = [
    60, 40, 25, 12, 12, 8, 8, 5, 5, 5, 3, 3, 3, 1, 1, 1, 1, 1
  ].map((length) =>
    write.pipes(
      Array.from({length}, () => ({
        Name: pick(names)(),
        Type: pick(types),
        Default: pick(types),
        Description: pick(notes)()
      }))
    )
  )
  const footnotes = Array.from(
    {length: 5},
    (_, index) => `[^note${index}]: ${text()}\n`
  )
  return [
    ...tables,
    definitions.split('\n').slice(0, 40).join('\n') + '\n',
    ...footnotes
  ].join('\n')
}

export function prose(length, seed) {
  const pick = createPicker(seed)
  return Array.from(
    {length},
    (_, index) =>
      `## Part ${index}\n\n${sentence(pick, true, inlineLink)} ${sentence(pick, false)}\n\n- ${pick(words)}\n- ${pick(words)}\n\n\`\`\`js\nrun(${index})\n\`\`\`\n`
  ).join('\n')
}

const fence = (language, body) =>
  `\`\`\`${language}:table\n${body.trimEnd()}\n\`\`\`\n`
const rowsOf = (records) => [
  Object.keys(records[0]),
  ...records.map((record) => Object.values(record))
]
const line = (cells) => `| ${cells.join(' | ')} |\n`

export const write = {
  yaml: (records) => fence('yaml', stringify(records, {lineWidth: 0})),
  json: (records) =>
    fence(
      'json',
      `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n]`
    ),
  js: (records) =>
    write
      .json(records)
      .replace('json', 'js')
      .replaceAll(/"(\w+)":/g, '$1: '),
  csv: (records) =>
    fence(
      'csv',
      rowsOf(records)
        .map((row) =>
          row.map((cell) => (cell.includes(',') ? `"${cell}"` : cell)).join(',')
        )
        .join('\n')
    ),

  /** With Markdown between blank lines where a cell has several. */
  html(records) {
    const cell = (text) =>
      text.includes('\n') ? `<td>\n\n${text}\n</td>` : `<td>${text}</td>`
    return `<table>\n${rowsOf(records)
      .map((row) => `<tr>${row.map(cell).join('')}</tr>\n`)
      .join('')}</table>\n`
  },

  /** Unpadded, which is the quickest form for the parser. */
  pipes(records) {
    const [head, ...body] = rowsOf(records)
    return [head, head.map(() => '-'), ...body].map(line).join('')
  },

  grid(records) {
    const rows = rowsOf(records).map((row) =>
      row.map((cell) => cell.trimEnd().split('\n'))
    )
    const widths = rows[0].map((_, column) =>
      rows
        .flatMap((row) => row[column])
        .reduce((most, text) => Math.max(most, text.length), 0)
    )
    const rule = (mark) =>
      `+${widths.map((width) => mark.repeat(width + 2)).join('+')}+\n`
    const lines = (row) =>
      Array.from(
        {length: Math.max(...row.map((cell) => cell.length))},
        (_, index) =>
          line(
            row.map((cell, column) =>
              (cell[index] ?? '').padEnd(widths[column])
            )
          )
      ).join('')
    return (
      rule('-') +
      rows
        .map((row, index) => lines(row) + rule(index === 0 ? '=' : '-'))
        .join('')
    )
  }
}
