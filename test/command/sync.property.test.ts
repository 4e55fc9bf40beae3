import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {syncPage} from 'table-block-service'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {createFolder, writeFiles} from '../support/install.ts'
import {inMemory} from '../support/memory-files.ts'
import {holdsAsync} from '../support/property.ts'

const pair = (words, inner) =>
  `<!-- table-block ${words} -->\n\n${inner}\n\n<!-- /table-block -->`
const regions = [
  pair('src=d.csv', '| a | b |\n| - | - |\n| 1 | 2 |'),
  pair(
    'src=d.csv to=html',
    '<table>\n<tr>\n<td>\n\n*1*\n\n</td>\n</tr>\n</table>'
  ),
  '<!-- table-block src=d.csv -->\n<!-- /table-block -->',
  '```csv:table src=d.csv\na,b\n1,2\n```',
  '```csv:table src=d.csv\n```',
  '~~~csv:table src=d.csv\na,b\n~~~'
]
/** Each `PROSE` gets a number of its own. */
const prose = [
  'PROSE',
  '## PROSE',
  'PROSE | PROSE',
  '- PROSE\n- PROSE',
  '```\nPROSE\n```',
  '```sh\nPROSE\n```',
  '~~~\nPROSE\n~~~',
  '````md\n```js\nPROSE\n```\n````',
  '| PROSE |\n| - |\n| PROSE |',
  '<table><tr><td>PROSE</td></tr></table>',
  '<!-- PROSE -->',
  '[PROSE]: /url'
]
const part = fc.tuple(
  fc.oneof(fc.constantFrom(...regions), fc.constantFrom(...prose)),
  fc.constantFrom('\n\n', '\n\n', '\n')
)
const slips = [
  () => [],
  (line) => [line, line],
  (line, at) => [line.slice(0, at) + line.slice(at + 1)],
  (line, at) => [line.slice(0, at + 1) + line.slice(at)],
  (line, at) => [`${line.slice(0, at)}x${line.slice(at + 1)}`],
  (line, at) => [`${line.slice(0, at)} ${line.slice(at)}`]
]

test('after a slip in any one line, no prose is lost', () => {
  const cwd = createFolder({'.git/HEAD': '', 'd.csv': 'a,b\n3,4\n'})
  const property = fc.asyncProperty(
    fc.array(part, {minLength: 2, maxLength: 6}),
    fc.constantFrom('', '', '> '),
    fc.constantFrom(...slips),
    fc.nat(),
    fc.nat(),
    async (parts, prefix, slip, lineSeed, columnSeed) => {
      let count = 0
      const lines = parts
        .flat()
        .join('')
        .replaceAll('PROSE', () => `prose${count++}z`)
        .split('\n')
        .map((line) => prefix + line)
      const index = lineSeed % lines.length
      lines.splice(
        index,
        1,
        ...slip(lines[index], columnSeed % (lines[index].length || 1))
      )
      const page = lines.join('\n')
      writeFiles(cwd, {'p.md': page})

      await command('sync p.md', {cwd})
      const after = readFileSync(`${cwd}/p.md`, 'utf8').split('\n')
      const isProse = (line) => /prose\d/.test(line)
      assert.deepEqual(after.filter(isProse), lines.filter(isProse), page)
    }
  )
  return holdsAsync(property, 800)
})

test('a copy is stale if any row is, however many rows it shares with the new one', () => {
  const rows = fc.array(fc.constantFrom('a', 'b', '*c*'), {
    minLength: 1,
    maxLength: 3
  })
  const sync = (page, values) =>
    syncPage(
      page,
      inMemory({'d.json': JSON.stringify(values.map((v) => ({v})))})
    )

  return holdsAsync(
    fc.asyncProperty(
      fc.tuple(rows, rows, rows, rows),
      fc.constantFrom('', 'caption=C', 'to=html'),
      async ([top, before, after, bottom], words) => {
        const {text} = await sync(pair(`src=d.json ${words}`, ''), [
          ...top,
          ...before,
          ...bottom
        ])
        const respelled = text.replace('*c*', '_c_')
        const {edits} = await sync(respelled, [...top, ...after, ...bottom])
        assert.equal(edits.length, Number(String(before) !== String(after)))
      }
    ),
    150
  )
})

test.run()
