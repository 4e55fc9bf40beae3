// Finds the table of a page that a script names.
import GithubSlugger from 'github-slugger'
import type {Root} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import type {Range, RuleId, ShownBlock} from 'table-block/internal'
import {listWords, showBlock, toPlainText} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {visit} from 'unist-util-visit'
import {VFileMessage} from 'vfile-message'
import {BlockPage} from '../editor/block-page.js'
import {warnAt} from '../editor/finding.js'
import {PageBlock} from '../editor/page-block.js'
import type {PageOptions} from '../page/page-options.js'
import {linesOf, textOf} from '../page/places.js'
import {parseLong} from '../page/parse-long.js'
import {readPage} from '../page/read-page.js'

export interface TableOptions extends PageOptions {
  /** A table's `id`, the slug or the text of the heading above it, or its number from 1. A page with one table needs none. */
  table?: number | string | undefined
}

export interface PickedTable {
  page: BlockPage
  block: PageBlock
  contents: ShownBlock
  tree: Root
}

interface Listed {
  block: PageBlock
  /** The heading's text, and then the slugs that lead to it. */
  headings: string[]
}

/** Throws a message unless just one table has that name, and can be read. */
export function pickTable(text: string, options: TableOptions): PickedTable {
  const page = new BlockPage(text, options)
  const {tree} = readPage(text, options, (parser) =>
    parseLong(text, parser, options.mdx, false)
  )
  const tables = listTables(page, tree)
  if (tables.length === 0)
    throw refuseAt(page, 0, 'The page has no block and no pipe table.')
  const read = ({block}: Listed) => showBlock(block.text, options.limits)
  const idOf = (one: Listed) =>
    /\bid\b/.test(`${one.block.text.meta} ${one.block.text.value}`)
      ? read(one).id
      : undefined
  const name = options.table?.toString().replace(/^#+ ?/, '')
  const ways: Array<(one: Listed, index: number) => boolean> = [
    (one) => name === undefined || idOf(one) === name,
    ({headings}) =>
      headings.some((heading) => heading.toLowerCase() === name?.toLowerCase()),
    (_, index) => String(index + 1) === name
  ]
  const matches =
    ways.map((way) => tables.filter(way)).find(({length}) => length > 0) ?? []
  const [only, other] = matches

  if (!only || other) {
    const choices = (other ? matches : tables).slice(0, 40).map((one) => {
      const names = [idOf(one), one.headings[1]].flatMap((own) =>
        own ? quote(own) : []
      )
      return `${tables.indexOf(one) + 1} (${[...names, `line ${one.block.line + 1}`].join(', ')})`
    })
    const fault =
      name === undefined
        ? `The page has ${tables.length} tables.`
        : `${other ? `${matches.length} tables are` : 'No table is'} named ${quote(name)}.`
    const reason = `${fault} Choose one with \`--table\`: ${listWords(choices)}.`
    throw refuseAt(page, 0, reason)
  }

  const contents = read(only)
  const error = contents.problems.find(({fatal}) => fatal)
  if (!error) return {page, block: only.block, contents, tree}
  const {reason, ruleId, start} = error
  throw refuseAt(page, only.block.toPage(start), reason, ruleId)
}

/** `range` is a part of the table's text. Without one, the message is at the table's first line. */
export function refuseIn(
  {block, page}: PickedTable,
  reason: string,
  range?: Range
): VFileMessage {
  const offset = range
    ? block.toPage(range.start)
    : page.lineAt(block.line).start
  return refuseAt(page, offset, reason)
}

function refuseAt(
  page: BlockPage,
  offset: number,
  reason: string,
  ruleId: RuleId = 'script'
): VFileMessage {
  const {place} = warnAt(page, {start: offset, end: offset}, ruleId, reason)
  return createMessage('error', ruleId, reason, place)
}

/** The parser says which tables and headings there are, since code and comments can have their like. */
function listTables(page: BlockPage, tree: Root): Listed[] {
  const {text} = page
  const slugger = new GithubSlugger()
  const byLine = new Map(
    page.listTables().map((block) => [block.line + 1, block])
  )
  const tables: Listed[] = []
  let headings: string[] = []

  visit(tree, ['code', 'heading', 'table'], (node) => {
    const block = byLine.get(linesOf(node).first)

    if (node.type === 'heading') {
      const [, title = '', id] =
        /^#*(.*?)(?:\{#([^\s{}]+)\})?[\t #]*$/m.exec(textOf(node, text)) ?? []
      const plain = toPlainText(title)
      headings = [plain, id ?? slugger.slug(plain), title.trim()]
    } else if (block && (node.type === 'code') === Boolean(block.fence.mark)) {
      tables.push({block, headings})
    } else if (node.type === 'table') {
      // To leave it out would give the later ones other numbers.
      throw refuseAt(
        page,
        node.position?.start.offset ?? 0,
        'Cannot tell where the rows of this table start. Give it lines of its own, with a pipe in its rule.'
      )
    }
  })

  return tables
}
