// A page that is parsed without the text of its long fences must have the same tree as the whole page.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import {test} from 'uvu'
import {
  createParser,
  syntaxesFor
} from '../../packages/table-block-service/dist/page/create-parser.js'
import {remarkSkipLongFences} from '../../packages/table-block-service/dist/page/skip-long-fences.js'
import {holds} from '../support/property.ts'

const long = 'x'.repeat(20_000)
const marks =
  '``` ```` ~~~ ```a ```a`b --- +++ :::a ::: $$ <pre> </pre> {/* */}'
const lines = fc.array(
  fc.constantFrom(...marks.split(' '), '', '- a', '  ```', '\ta\0', '> a'),
  {maxLength: 3}
)

/** The service has no use for the trees of MDX's expressions, whose offsets are not restored. */
function parse(parser, source) {
  try {
    return JSON.stringify(parser.parse(source), (key, value) =>
      key === 'estree' ? undefined : value
    )
  } catch (error) {
    return String(error)
  }
}

test('the tree or the error is that of the plain parser', () => {
  holds(
    fc.property(
      fc.tuple(lines, lines, lines),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom(...syntaxesFor(false)),
      ([above, inside, below], ending, syntax) => {
        const source = [above, '```csv:table', long, inside, '```', below]
          .flat()
          .join(ending)
        assert.equal(
          parse(createParser(syntax), source),
          parse(createParser(syntax).use(remarkSkipLongFences, false), source)
        )
      }
    ),
    150
  )
})

test.run()
