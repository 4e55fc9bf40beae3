import assert from 'node:assert/strict'
import fc from 'fast-check'
import {test} from 'uvu'
import {Budget} from '../../packages/table-block/dist/options/limits.js'
import {readFlatYaml} from '../../packages/table-block/dist/languages/yaml/read-flat-yaml.js'
import {readStandardYaml} from '../../packages/table-block/dist/languages/yaml/read-standard-yaml.js'
import {readYaml} from '../../packages/table-block/dist/languages/yaml/read-yaml.js'
import {holds, joined} from '../support/property.ts'

/** The data, and all that the reader reported. */
function readWith(reader, source, isDataFile) {
  const heard = []
  const hear = (...words) => heard.push(words)
  const observer = {comment: hear, cutShort: hear, typedText: hear}
  const documents = reader(source, {
    budget: new Budget(undefined),
    isDataFile,
    observer,
    lineOf: () => 1,
    warn: hear
  })
  // The records of a block are never a cell.
  delete documents?.at(-1).asBullets
  delete documents?.at(-1).asText
  return documents && {documents, heard}
}

/** In a data file. There, `yaml` ends a collection or a literal after its last line break. */
function readAsData(reader, source) {
  const simplify = (_key, data) => {
    if (data instanceof Map) return [...data]
    return data?.items ||
      data?.entries instanceof Map ||
      data?.kind === 'document'
      ? {...data, end: 0}
      : data
  }
  return JSON.parse(
    JSON.stringify(readWith(reader, source, true).documents, simplify)
  )
}

const mostly = (usual, odd) =>
  fc.oneof({arbitrary: fc.constantFrom(...usual), weight: 14}, odd)
const noise = joined(
  [
    ...String.raw`a é 語 😀 : # - ? " ' '' \" \\ \n , { } [ ] & * ! | > % @ << --- ... null ~ 1 .`.split(
      ' '
    ),
    ' ',
    ' ',
    ': ',
    ':a',
    ':',
    ' #',
    '- ',
    '\t',
    '\u00A0',
    '\u3000',
    '\u202F',
    '\u2003',
    '\u2028',
    '\u0085',
    '\r',
    '`'
  ],
  4
)
const key = mostly(
  ['a', 'b', 'c', 'd', 'e', 'Long name', '"q: k"', '1', 'null', '名', 'a, [b]'],
  noise
)
const literal = fc
  .array(
    mostly(
      ['    x', '    - y: z', '      deep', '    # h', '', '    t  '],
      fc.constantFrom('   less', '  ', '      ', '  b: 1', '# c', '---')
    ),
    {maxLength: 4}
  )
  .map((lines) => ['|', ...lines].join('\n'))
const value = fc.oneof(
  {
    arbitrary: mostly(
      [
        'x',
        'a, b [c]',
        '1.10',
        'null',
        'NULL',
        '~',
        '',
        'x ',
        '"q"',
        '""',
        '"a \\"b\\" \\\\"',
        "'it''s'",
        '{name: A b, width: 5%}',
        '{a: null}',
        '{a: "[b](c), d: e", f: ""}',
        '{a: é (s) *b*}',
        'a:b#c',
        '-1',
        '--flag',
        '5\u00A0kg',
        '名\u3000前\u3000',
        '{a: 💼, b: $1}',
        '{a: .5, b: /u}'
      ],
      noise
    ),
    weight: 8
  },
  literal,
  noise.map((text) => `"${text}"`),
  noise.map((text) => `{a: b${text}}`),
  noise.map((text) => `{a: "${text}"}`)
)
const pairs = (indent) =>
  fc
    .array(
      fc.tuple(key, mostly([': '], fc.constantFrom(':', ':  ', ' : ')), value),
      {minLength: 1, maxLength: 3}
    )
    .chain((lines) =>
      mostly(
        [`\n${indent}`],
        fc.constantFrom('\n', '\n ', '\n   ', `\n\n${indent}`)
      ).map((gap) =>
        lines.map((parts) => parts.join('').replace(/: $/, ':')).join(gap)
      )
    )
const block = fc
  .tuple(
    fc.option(
      fc.tuple(
        fc.oneof(
          pairs(''),
          fc
            .tuple(
              key,
              pairs('  '),
              mostly(
                [''],
                pairs('').map((more) => '\n' + more)
              )
            )
            .map(([name, inner, more]) => `${name}:\n  ${inner}${more}`)
        ),
        mostly(['\n---\n'], fc.constantFrom('\n', '\n ---\n', '\n--- \n'))
      ),
      {freq: 2}
    ),
    fc
      .array(
        fc.tuple(
          mostly(['- '], fc.constantFrom('-', '-  ', ' - ', '- - ')),
          pairs('  '),
          mostly(['\n', '\n\n'], noise)
        ),
        {maxLength: 2}
      )
      .map((records) => (records.length > 0 ? records : '[]\n'))
  )
  .map((parts) => parts.flat(2).join(''))

test('what the short cut reads, it reads as `yaml` does', () => {
  let taken = 0

  const property = fc.property(
    block,
    fc.boolean(),
    fc.constantFrom('\n', '\r\n'),
    (text, isTrimmed, lineEnding) => {
      const source = (isTrimmed ? text.trimEnd() : text).replaceAll(
        '\n',
        lineEnding
      )
      const flat = readWith(readFlatYaml, source)
      if (!flat) return
      taken++
      assert.deepEqual(flat, readWith(readYaml, source))
      assert.deepEqual(
        readAsData(readFlatYaml, source),
        readAsData(readStandardYaml, source)
      )
    }
  )
  holds(property, 4000)
  assert.ok(taken > 300, `It took only ${taken}`)
})

test.run()
