import type {Element} from 'hast'
import type {Code, RootContent} from 'mdast'
import {findDifferences} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {Language, Position} from 'table-block/internal'
import {placeBlock, rowsOf} from '../../tree/mdast-elements.js'
import {createMessage} from '../../tree/message.js'
import type {TableBlock} from '../../tree/nodes.js'
import {setPosition} from '../../tree/position.js'
import {readBack} from '../../write/build-fence.js'
import {writeBlock} from '../../write/write-block.js'
import type {Written} from '../../write/write-cell.js'
import {acceptLosses, type Conversion} from '../conversion.js'
import {checkLimits} from './check-limits.js'
import {cleanOffice, officeMarks} from './clean-office.js'
import type {Run} from './find-runs.js'
import {parseTable, Refusal} from './parse-table.js'
import {readBeside} from './read-beside.js'
import {readTable} from './read-table.js'
import {createContentWriter} from './write-content.js'

interface FromHtml {
  code: Code
  block: TableBlock
  losses: string[]
}

/** Writes one HTML table as a fence, and reads that back to see what it lost. Throws a `Refusal` if it cannot. */
export function fromHtml(
  nodes: RootContent[],
  language: Language,
  conversion: Conversion,
  place?: Position,
  clipboard?: string
): FromHtml {
  const {bare, host} = conversion
  const {table: typed, losses, markdownOf} = parseTable(nodes)
  checkLimits(typed, place, conversion)
  const html =
    clipboard ??
    nodes.map((node) => (node.type === 'html' ? node.value : '')).join('')
  const [cleaned] =
    clipboard !== undefined || officeMarks.test(html)
      ? cleanOffice([typed], html, markdownOf)
      : []
  const table = cleaned?.type === 'element' ? cleaned : typed
  if (cleaned) losses.add('the styles of an office program')
  const nested = new Map<Element, Code>()
  const writeContent = createContentWriter(conversion)
  const texts = new Map<RootContent[], Written>()
  return {...convert(table, language), losses: [...losses]}

  function convert(
    element: Element,
    wantedLanguage: Language
  ): Omit<FromHtml, 'losses'> {
    const wanted = readTable(element, {contentOf, losses})
    const grid = placeBlock(wanted)
    if ([grid.head, grid.dataRows].flat(2).length === 0)
      throw new Refusal('It has no cells')

    const code = writeBlock(wanted, {
      tags: host.tags,
      bare,
      language: wantedLanguage,
      writeCell: (content) =>
        texts.get(content) ?? {value: '', isDocument: false, isFaithful: true}
    })
    const built = readBack(code, host)
    const fault = built?.messages.find(({fatal}) => fatal)
    if (fault || built?.node.type !== 'tableBlock')
      throw new Refusal(
        `As a block it would have an error: ${fault?.reason.replace(/\.$/, '')}`
      )

    // Each cell's content was checked as it was written.
    for (const loss of findDifferences(grid, placeBlock(built.node), {
      isSameContent: () => true
    }))
      losses.add(loss)
    if (idsOf(wanted) !== idsOf(built.node)) losses.add('`id` on `<tr>`')
    return {code, block: built.node}
  }

  function contentOf(cell: Element): RootContent[] {
    const {nodes: content, written} = writeContent(cell.children, {
      markdownOf,
      // A cell can be read twice, which would double the work at each level.
      readNested(inner) {
        const code = nested.get(inner) ?? convert(inner, 'yaml').code
        nested.set(inner, code)
        return code
      }
    })
    if (!written.isFaithful) losses.add(`the markup of ${quote(written.value)}`)
    texts.set(content, written)
    return content
  }
}

function idsOf(block: TableBlock): string {
  return rowsOf(block)
    .flatMap(({data}) => data?.hProperties?.id ?? [])
    .join()
}

/** Gives the fences for an HTML or JSX table, with what stands right beside it. */
export function convertFromHtml(
  {clipboard, parts, isClosed}: Run,
  position: Position | undefined,
  language: Language,
  conversion: Conversion
): RootContent[] | undefined {
  try {
    if (!isClosed)
      throw new Refusal(
        'It has no `</table>`, or that stands in another list item or quote'
      )
    const losses = new Set<string>()

    const results = parts.flatMap(({isTable, nodes}) => {
      if (!isTable)
        return nodes.flatMap((node) => readBeside(node, clipboard, conversion))
      const result = fromHtml(nodes, language, conversion, position, clipboard)
      for (const loss of result.losses) losses.add(loss)
      return setPosition(result.code, structuredClone(position))
    })
    const about = {from: 'table', to: 'A table block', place: position} as const
    return acceptLosses([...losses], about, conversion) ? results : undefined
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const reason = `This HTML table is left as it is. ${error.message}.`
    conversion.report(
      createMessage('warning', 'unconvertible', reason, position)
    )
    return undefined
  }
}
