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
export function optionRecords(length, seed) {
  const pick = createPicker(seed)

  return Array.from({length}, (_, index) => ({
    Option: `\`${pick(words)}${seed}x${index}\``,
    Type: pick(['string', 'number', 'boolean', 'object']),
    Default: `${pick(words)} ${index}`,
    Since: `v${pick([1, 2, 3])}.${index % 40}`,
    Required: pick(['always', 'never']),
    Description: sentence(pick, index % 2 === 0, inlineLink)
  }))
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

  /** Unpadded, which is the quickest form for the parser. */
  pipes(records) {
    const [head, ...body] = rowsOf(records)
    return [head, head.map(() => '-'), ...body].map(line).join('')
  }
}
