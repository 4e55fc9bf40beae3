// A changed block is written by editing its own text, so that comments, anchors and hidden columns stay.
import type {Code, RootContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {
  editBlock,
  EditError,
  type BlockText,
  type Change,
  type Element,
  type Position
} from 'table-block'
import {
  applyPlan,
  locateInPage,
  planRows,
  setTexts,
  type Text
} from 'table-block/internal'
import {buildBlocks} from '../expand/build-blocks.js'
import type {Host} from '../expand/host.js'
import {withChildren} from '../tree/content.js'
import type {TableBlock, TableBlockRow} from '../tree/nodes.js'
import {replaceNodes} from '../tree/replace-nodes.js'
import {watchUnseen} from './find-unseen.js'
import {byColumn, layOut, sectionsOf} from './grid.js'
import {isSameTable} from './is-same-table.js'
import {matchRows} from './match-rows.js'
import type {Spell} from './respell.js'
import type {CellWriter} from './write-cell.js'

export interface Patching {
  host: Host
  createWriter: (spell: Spell) => CellWriter
}

/** The block's new text, or the names of what is lost if it has to be written afresh. */
export function patchBlock(
  wanted: TableBlock,
  source: BlockText,
  {host, createWriter}: Patching
): BlockText | {losses: string[]} {
  const spellings = new Map<Position, string>()
  const writer = createWriter(
    ({position}) => position && spellings.get(position)
  )
  const losses = new Set<string>()
  const observer = {
    ...watchUnseen(source.meta, losses),
    alias: () => losses.add('anchors')
  }
  let text = source
  let built = build(() => observer)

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

  return built && isSameTable([wanted], [built]) ? text : {losses: [...losses]}

  function build(observe?: Host['observe']): TableBlock | undefined {
    const page = `${text.meta ?? ''}\n${text.value}\n`
    const code: Code = {
      type: 'code',
      lang: wanted.lang,
      meta: text.meta,
      value: text.value,
      position: locateInPage(page, 0)(0, page.length)
    }
    const [result] = buildBlocks([{code, language: text.language}], {
      ...host,
      observe,
      source: page,
      spellings,
      usage: undefined
    })
    return result?.node.type === 'tableBlock' ? result.node : undefined
  }

  /** Rows that the table hides stay in their places. */
  function patchRows(before: TableBlock): BlockText {
    const matches = matchRows(bodyRows(before), bodyRows(wanted), [
      1,
      wanted.position?.start.line ?? 1
    ])
    if (
      matches.length === bodyRows(before).length &&
      matches.every((match, index) => match === index)
    )
      return text

    return {
      ...text,
      ...applyPlan(text, (outline) => {
        if (outline.source.sortBy || outline.source.transposes)
          throw new EditError(
            'unsupported',
            'The order of the rows is not that of the records.'
          )
        const indexes = new Map(
          outline.rows.map(({data}, index) => [data.start, index])
        )
        const shown = outline.table.bodies.flatMap(({rows}) =>
          rows.map(({start}) => indexes.get(start) ?? -1)
        )
        const grouping = outline.columns.findIndex(
          ({key}) => key === outline.source.groupBy?.value
        )
        const order = matches.map((match) =>
          match === undefined ? new Map<number, string>() : (shown[match] ?? -1)
        )
        if (grouping !== -1 && matches.includes(undefined))
          throw new EditError(
            'unsupported',
            'The group of a new row is not known.'
          )
        const isShown = new Set(shown)
        const all = [...outline.rows.keys()].flatMap((row) =>
          isShown.has(row) ? order.splice(0, 1) : row
        )
        return planRows(outline, [...all, ...order])
      })
    }
  }

  function patchColumns(before: TableBlock): BlockText {
    const [old, keys] = [keysOf(before), keysOf(wanted)]
    const changes: Change[] = []
    const now = [...old]

    for (const [to, column] of keys.entries()) {
      if (now[to] === column) continue
      const from = now.indexOf(column)
      // Columns that go are deleted, where that saves moving others past them.
      if (
        from !== -1 &&
        now.slice(to, from).every((key) => !keys.includes(key))
      ) {
        for (const key of now.splice(to, from - to))
          changes.push({type: 'deleteColumn', column: key})
        continue
      }

      changes.push(
        from === -1
          ? {type: 'insertColumn', column, at: to}
          : {type: 'moveColumn', column, to}
      )
      if (from !== -1) now.splice(from, 1)
      now.splice(to, 0, column)
    }

    for (const column of now.slice(keys.length))
      changes.push({type: 'deleteColumn', column})
    return changes.reduce<BlockText>(
      (block, change) => ({...block, ...editBlock(block, change)}),
      text
    )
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
    } else if (!isSameTable(is, was)) {
      texts.set(
        slot.text,
        slot.isMarkdown
          ? writeMarkdown(unwrap(is, slot.text), unwrap(was, slot.text))
          : writePlain(is)
      )
    }
  }

  /** What has not changed in a cell keeps its spelling. */
  function writeMarkdown(nodes: RootContent[], old: RootContent[]): string {
    const {value, isDocument} = writer.write(mix(nodes, old))
    return isDocument ? value + '\n' : value
  }
}

function mix(nodes: RootContent[], old: RootContent[]): RootContent[] {
  return nodes.map((node, index) => {
    const other = old[index]
    if (other && isSameTable([node], [other])) return other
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

function childrenOf(node: RootContent | undefined): RootContent[] {
  return node && 'children' in node ? node.children : []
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
  const grid = layOut(block)
  return byColumn(grid.head, grid.width).flatMap((cells) => {
    const {cell} = cells.at(-1) ?? {}
    return cell ? (cell.key ?? toString(cell)) : []
  })
}
