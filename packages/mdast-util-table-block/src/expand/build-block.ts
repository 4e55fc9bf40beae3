import type {Code, RootContent} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import type {TableBlock, TableBlockError} from '../tree/nodes.js'
import {Budget, type Limits} from '../format/options/limits.js'
import type {Language, Tags} from '../format/options/tags.js'
import {
  BlockError,
  byPlace,
  createMessage,
  type Position,
  type RuleId
} from '../format/problems/problem.js'
import type {Observer, Reading} from '../format/read/data.js'
import {readBlock} from '../format/read/read-block.js'
import {readFenceLine} from '../format/read/read-fence-line.js'
import {shapeBlock} from '../format/shape/shape-block.js'
import {takeShortcuts, type Syntax} from '../cells/take-shortcuts.js'
import {isDefinition} from '../tree/content.js'
import {buildTable, type Slot} from './build-table.js'
import {findBlocks} from '../tree/find-blocks.js'
import {fingerprint} from '../tree/fingerprint.js'
import {createLocator, locateInText, type Locate} from '../format/locate.js'
import {
  CellError,
  parseCell,
  type CellText,
  type Parser
} from '../cells/parse-cell.js'
import {setPosition} from '../cells/relocate.js'

/** What building needs from the pipeline that it runs in. */
export interface Host extends Parser {
  tags: Tags
  limits?: Limits | null | undefined
  /** The Markdown file, for exact columns and offsets. */
  source?: string | undefined
  /** What the parser knows beyond CommonMark. Without it, every cell is parsed. */
  syntax?: Syntax | undefined
  /** Saves the fingerprint where nodes are never written back to Markdown. */
  rendersOnly?: boolean | undefined
  /** Filled with the Markdown behind each position, which escapes hide in the file. */
  spellings?: Map<Position, string> | undefined
  /** Called for each block, nested ones too. */
  observe?: ((warn: Reading['warn']) => Observer) | undefined
}

export interface Built {
  node: TableBlock | TableBlockError
  messages: VFileMessage[]
}

/** A nested block used up what the outermost block may use. */
class OverBudget extends Error {
  constructor(readonly problem: VFileMessage) {
    super(problem.reason)
  }
}

export function buildBlock(code: Code, language: Language, host: Host): Built {
  try {
    return buildLevel(code, language, host, new Budget(host.limits), 1)
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error
    return refuse(code, error.problem, [])
  }
}

function buildLevel(
  code: Code,
  language: Language,
  host: Host,
  budget: Budget,
  depth: number
): Built {
  // Finding the lines of a huge block is work too, so its size is checked first.
  let locate: Locate = () => code.position
  const messages: VFileMessage[] = []
  const warned = new Set<string>()
  const warn: Reading['warn'] = (ruleId, reason, {start, end}) => {
    // An alias repeats its anchor's faults.
    if (warned.has(start + reason)) return
    warned.add(start + reason)
    messages.push(createMessage('warning', ruleId, reason, locate(start, end)))
  }
  const reading: Reading = {
    budget,
    observer: host.observe?.(warn) ?? {},
    lineOf: (offset) =>
      locate(offset, offset)?.start.line ??
      code.value.slice(0, offset).split('\n').length,
    warn
  }

  try {
    budget.checkSize(code.value)
    locate = createLocator(code, host.source)
    const slots: Slot[] = []
    const table = budget.withCredit(depth > 1 ? code.value.length : 0, () =>
      shapeBlock(
        readBlock(code.value, language, reading),
        readFenceLine(code.meta ?? ''),
        reading,
        depth
      )
    )
    const node = buildTable(table, {locate, slots, depth, markdown: true})
    fillSlots(slots)
    return {
      node: finish(node, code, host),
      messages: messages.toSorted(byPlace)
    }
  } catch (error) {
    const problem = explain(error)
    if (
      error instanceof BlockError &&
      /^limit-(?:cells|size)$/.test(error.ruleId)
    ) {
      throw new OverBudget(problem)
    }

    return refuse(code, problem, messages.toSorted(byPlace))
  }

  function fillSlots(slots: Slot[]): void {
    const cells = slots.map(({text}): CellText => ({
      value: text.value,
      isDocument: text.kind === 'document',
      locate: recordSpellings(text.value, locateInText(text, locate), host)
    }))
    const ready = host.syntax ? takeShortcuts(cells, host.syntax, host) : []

    for (const [index, cell] of cells.entries()) {
      const slot = slots[index]
      if (!slot) continue
      const nodes = ready[index] ?? parseCell(cell, host)
      slot.node.children = cell.isDocument ? fitDocument(nodes, slot) : nodes
    }
  }

  function fitDocument(children: RootContent[], slot: Slot): RootContent[] {
    const {blocks} = findBlocks({type: 'root', children}, host.tags)

    for (const {
      code: inner,
      language: innerLanguage,
      parent,
      index
    } of blocks) {
      const built = buildLevel(
        inner,
        innerLanguage,
        host,
        budget,
        slot.depth + 1
      )
      parent.children[index] = built.node
      for (const message of built.messages) messages.push(message)
    }

    if (slot.node.type !== 'listItem') return unwrapParagraph(children)
    Object.assign(slot.node, {spread: children.length > 1})
    return children
  }

  function explain(error: unknown): VFileMessage {
    const fail = (
      ruleId: RuleId,
      reason: string,
      place: Position | undefined
    ) => createMessage('error', ruleId, reason, place)
    if (error instanceof CellError)
      return fail('cell-syntax', error.message, error.place)

    // With a raised limit, the stack can run out before the limit is reached.
    const fault =
      error instanceof RangeError && /stack/i.test(error.message)
        ? budget.tooDeep(
            {start: 0, end: 0},
            'Or it is deeper than JavaScript can follow. Flatten it.'
          )
        : error
    if (!(fault instanceof BlockError)) throw error
    return fail(
      fault.ruleId,
      fault.message,
      locate(fault.range.start, fault.range.end)
    )
  }
}

function recordSpellings(
  value: string,
  locate: Locate,
  {spellings}: Host
): Locate {
  if (!spellings) return locate

  return (start, end) => {
    const position = locate(start, end)
    if (position) spellings.set(position, value.slice(start, end))
    return position
  }
}

/** A lone paragraph needs no `<p>`. Definitions do not count: they show nothing. */
function unwrapParagraph(nodes: RootContent[]): RootContent[] {
  const [first, second] = nodes.filter((node) => !isDefinition(node))
  return first?.type === 'paragraph' && !second
    ? [...first.children, ...nodes.filter(isDefinition)]
    : nodes
}

function finish(node: TableBlock, code: Code, host: Host): TableBlock {
  node.lang = code.lang ?? null
  node.meta = code.meta ?? null

  if (!host.rendersOnly) {
    const source = {value: code.value, fingerprint: fingerprint(node)}
    node.data = {...node.data, source}
  }

  return setPosition(node, code.position)
}

function refuse(
  code: Code,
  error: VFileMessage,
  warnings: VFileMessage[]
): Built {
  const where = error.line ? ` on line ${error.line}` : ''
  const value = `Table block error${where}: ${error.reason}`
  // remark-lint drops the messages for a range that has a node without a position.
  const place = <Node extends RootContent>(part: Node) =>
    setPosition(part, structuredClone(code.position))
  const node: TableBlockError = {
    type: 'tableBlockError',
    children: [
      place({type: 'paragraph', children: [place({type: 'text', value})]}),
      code
    ],
    data: {hName: 'div', hProperties: {className: ['table-block-error']}}
  }
  return {node: place(node), messages: [error, ...warnings]}
}
