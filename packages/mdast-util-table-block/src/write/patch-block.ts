// A changed block is written by editing its own text, so that comments, anchors and hidden columns stay.
import type {Code, RootContent} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import {toString} from 'mdast-util-to-string'
import {EditError} from 'table-block'
import type {BlockText, Change, Element, Position} from 'table-block'
import {
  changeBlock,
  locateInPage,
  setTexts,
  watchUnseen
} from 'table-block/internal'
import type {Observer, Tags, Text} from 'table-block/internal'
import {parseGfm} from '../cells/parse-cell.js'
import type {Host} from '../expand/host.js'
import {childrenOf, withChildren} from '../tree/content.js'
import {usedLabels} from '../tree/labels.js'
import {placeBlock, sectionsOf} from '../tree/mdast-elements.js'
import type {TableBlock, TableBlockRow} from '../tree/nodes.js'
import {replaceNodes} from '../tree/replace-nodes.js'
import {buildFence} from './build-fence.js'
import type {SourceOf} from './respell.js'
import {isSameContent, signature} from './signature.js'
import {CellWriter, toValue} from './write-cell.js'

/** How the cells of a block's document are read and written. */
export interface Patching {
  /** Default: CommonMark and GFM. */
  parse: Host['parse'] | null | undefined
  syntax?: Host['syntax']
  settings: Options
}

/** The block's new text, or the names of what is lost if it has to be written afresh. */
export function patchBlock(
  wanted: TableBlock,
  source: BlockText,
  tags: Tags,
  {parse, settings, syntax}: Patching
): BlockText | {losses: string[]} {
  const labels = new Set(usedLabels(wanted))
  const spellings = new Map<Position, string>()
  const host = {labels, parse: parse ?? parseGfm, spellings, syntax, tags}
  const spell: SourceOf = ({position}) => position && spellings.get(position)
  const writer = new CellWriter({settings, parser: host, spell})
  const losses = new Set<string>()

  let text = source
  let built = build(watchUnseen(source.meta, losses))

  try {
    for (const step of [patchRows, patchColumns, patchCells]) {
      const next = built && step(built)
      if (!next || (next.value === text.value && next.meta === text.meta))
        continue
      text = next
      built = build()
    }
  } catch (error) {
    if (!(error instanceof EditError)) throw error
    built = undefined
  }

  return built && isSameContent([wanted], [built])
    ? text
    : {losses: [...losses]}

  function build(observer?: Observer): TableBlock | undefined {
    const page = `${text.meta ?? ''}\n${text.value}\n`
    const position = locateInPage(page, 0)(0, page.length)
    const code: Code = {...text, type: 'code', lang: wanted.lang, position}
    const result = buildFence(code, {...host, observer, source: page})
    return result?.node.type === 'tableBlock' ? result.node : undefined
  }

  /** Rows that the table hides stay in their places. */
  function patchRows(before: TableBlock): BlockText {
    const matches = matchRows(before, wanted)
    const isInPlace =
      matches.length === bodyRows(before).length &&
      matches.every((match, index) => match === index)
    if (isInPlace) return text
    return {...text, ...changeBlock(text, {type: 'showRows', order: matches})}
  }

  function patchColumns(before: TableBlock): BlockText {
    const [old, keys] = [keysOf(before), keysOf(wanted)]
    const changes: Change[] = []
    const now = [...old]
    let to = 0

    for (const column of keys) {
      const from = now.indexOf(column)
      // Columns that go are deleted last, so none has to be moved past them.
      while (to < from && !keys.includes(now[to] ?? '')) to++
      if (from === -1) changes.push({type: 'insertColumn', column, at: to})
      else if (from !== to) changes.push({type: 'moveColumn', column, to})
      if (from !== -1) now.splice(from, 1)
      now.splice(to++, 0, column)
    }

    for (const column of old)
      if (!keys.includes(column)) changes.push({type: 'deleteColumn', column})
    return {...text, ...changeBlock(text, changes)}
  }

  function patchCells(before: TableBlock): BlockText {
    return setTexts(text, (table) => {
      const texts = new Map<Text, string>()
      compare(table, before, wanted, texts)
      return texts
    })
  }

  /** Walks down a block's elements, and the nodes that they made, beside those that are wanted. */
  function compare(
    {children, slot}: Element,
    old: RootContent | undefined,
    node: RootContent | undefined,
    texts: Map<Text, string>
  ): void {
    const [was, is] = [childrenOf(old), childrenOf(node)]

    if (!slot) {
      if (was.length !== is.length)
        throw new EditError('unsupported', 'The table has another shape.')
      for (const [index, child] of children.entries())
        compare(child, was[index], is[index], texts)
    } else if (!isSameContent(is, was)) {
      const {isMarkdown, text: typed} = slot
      const nodes = mix(unwrap(is, typed), unwrap(was, typed))
      const value = isMarkdown ? toValue(writer.write(nodes)) : writePlain(is)
      texts.set(typed, value)
    }
  }
}

/** Takes the `old` nodes for those that have not changed, so that they keep their spelling. */
function mix(nodes: RootContent[], old: RootContent[]): RootContent[] {
  return nodes.map((node, index) => {
    const other = old[index]
    if (other && isSameContent([node], [other])) return other
    if (node.type === 'tableBlock' || !('children' in node)) return node
    return withChildren(node, mix(node.children, childrenOf(other)))
  })
}

/** A bullet of one line has a paragraph that was not typed. */
function unwrap(nodes: RootContent[], {kind}: Text): RootContent[] {
  const [only, other] = nodes
  return only?.type === 'paragraph' && !other && kind !== 'document'
    ? only.children
    : nodes
}

function writePlain(nodes: RootContent[]): string {
  return toString(
    replaceNodes(nodes, ({type}) =>
      type === 'break' ? [{type: 'text', value: '\n'}] : undefined
    )
  )
}

/** Without the headings of groups. */
function bodyRows(block: TableBlock): TableBlockRow[] {
  return sectionsOf(block)
    .flatMap(({kind, children}) => (kind === 'body' ? children : []))
    .filter(
      ({children}) => children[0]?.data?.hProperties?.scope !== 'rowgroup'
    )
}

/** A heading that a plugin made goes by its text. */
function keysOf(block: TableBlock): string[] {
  const table = placeBlock(block)
  return table.byColumn(table.head).flatMap((cells) => {
    const node = cells.at(-1)?.node
    return node?.type === 'tableBlockCell' ? (node.key ?? toString(node)) : []
  })
}

/** For each row of `wanted`, the index of the row in `before` that it was, if it is not new. */
function matchRows(
  before: TableBlock,
  wanted: TableBlock
): Array<number | undefined> {
  const free = new Map(listClues(before).entries())
  const rows = listClues(wanted)
  const matches: Array<number | undefined> = rows.map(() => undefined)

  // Rows can share a line, as in JSON, and a plugin may have dropped their positions.
  for (const clue of ['both', 'line', 'text', 'index'] as const) {
    const waiting = new Map<unknown, number[]>()

    for (const [index, row] of [...free].toReversed()) {
      if (!waiting.has(row[clue])) waiting.set(row[clue], [])
      waiting.get(row[clue])?.push(index)
    }

    for (const [index, row] of rows.entries()) {
      matches[index] ??= waiting.get(row[clue])?.pop()
      free.delete(matches[index] ?? -1)
    }
  }

  return matches
}

/** By row, what it can be recognized by. */
function listClues(block: TableBlock) {
  return bodyRows(block).map(({children, position}, index) => {
    const line =
      position && position.start.line - (block.position?.start.line ?? 1)
    const text = children.map((cell) => signature(cell.children)).join('\n')
    return {both: `${line} ${text}`, line, text, index}
  })
}
