import type {Nodes} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {
  checkRequest,
  convertTarget,
  findTargets,
  type ConvertRequest,
  type Target
} from 'mdast-util-table-block/internal/convert'
import {createConversion, dropNarrow} from 'remark-table-block/internal'
import {findCommentMarks, type TextEdit} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {mayHaveBlock, mayHavePipeTable} from '../page/page-options.js'
import type {PageOptions} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'
import {parseLong} from '../page/parse-long.js'
import {isOnLines, linesOf, tablesByLine, type Lines} from '../page/places.js'
import {readOtherwise, readPage, type PageKind} from '../page/read-page.js'
import {findCause, toCause, type Cause} from './find-causes.js'
import {findHiddenUses} from './find-hidden-uses.js'
import {
  checkResult,
  checkSurroundings,
  checkTags,
  describeBlocks,
  findMdxOnly
} from './find-obstacles.js'
import {createSkim, toSketch} from './skim.js'
import {splice, type Replacement} from './splice.js'
import {maskForeignRows} from './templates.js'

export interface ConvertOptions extends PageOptions, PageKind, ConvertRequest {
  /** Only the tables that these touch. Default: all. */
  lines?: Lines[] | undefined
}

export interface Converted {
  text: string
  /** One for each table that was converted. */
  edits: TextEdit[]
  /** Tables that were asked for, but stay; a message says why. */
  left: number
  /** One for each of those, and for each table that an option would add. */
  causes: Cause[]
  problems: PageProblem[]
}

/**
 * Converts the tables of one file, and keeps every other character. The site's syntax
 * is not known, so a table is only converted if it means the same in each common one.
 */
export function convertText(
  source: string,
  {lines, mdx, selection, ...given}: ConvertOptions
): Converted {
  const options = checkRequest(given, true)
  const {from, html, language, maxPipeWidth, to} = options
  const file = new VFile(source)
  const report = (message: VFileMessage) => file.messages.push(message)
  const kind = {mdx, selection}
  const tags = createTags(options)
  const page = readPage(source, kind, (parser) =>
    parseLong(source, parser, mdx)
  )
  const mayHaveTable =
    mayHavePipeTable(source) ||
    /table/i.test(source) ||
    mayHaveBlock(source, options)
  if (!mayHaveTable)
    return {text: source, edits: [], left: 0, causes: [], problems: []}
  const skim = createSkim(source, page.tree)
  const others = readOtherwise(source, kind, page.syntax, skim)
  const masked = maskForeignRows(source, page.tree)
  const tree =
    masked === source ? page.tree : parseLong(masked, page.parser, mdx)
  const takesTables = to === 'block' && from !== 'block'
  const isWanted = (target: Target) =>
    target.run ? isOnLines(target, lines) : target.nodes.some(isChosen)
  const found = findTargets(
    tree,
    takesTables && html ? {source} : undefined
  ).filter(isWanted)
  const targets = dropNarrow(found, source, maxPipeWidth)
  const findObstacle = checkSurroundings(source, page.tree, others)
  const passes = (obstacle: VFileMessage | undefined) => {
    if (obstacle) report(obstacle)
    return !obstacle
  }

  if (!mdx) file.messages.push(...findMdxOnly(tree, others, isChosen))
  const free = targets.filter(
    ({nodes, run}) => run ?? nodes.every((node) => passes(findObstacle(node)))
  )
  // A block can stay as it is, so only a syntax that can read its page matters.
  const syntaxes = others.filter((other) => takesTables || other.tree)
  const conversion = createConversion(page.parser.freeze(), tree, file, {
    ...options,
    isTextOnly: true,
    others: new Map(syntaxes.map(({syntax, parser}) => [syntax, parser])),
    report
  })
  let replacements = free
    .flatMap(convert)
    .filter((replacement) => passes(checkTags(replacement, source)))

  while (replacements.length > 0) {
    const sketches = replacements.map(toSketch)
    const sketch = splice(source, sketches)
    const fault = checkResult(sketch.text, sketch.places, others)

    if (!fault) {
      checkBlocks(sketches)
      break
    }

    const {nodes, position} = fault.replacement
    report(createMessage('warning', 'unconvertible', fault.reason, position))
    replacements = replacements.filter((one) => one.nodes !== nodes)
  }

  const {text, edits} = splice(source, replacements)
  const converted = new Set(replacements.flatMap(({nodes}) => nodes))
  if (takesTables)
    file.messages.push(...findHiddenUses(tree, converted, source))
  const problems = toProblems(file.messages)
  const left = targets.filter(
    ({nodes}) => !nodes.some((node) => converted.has(node))
  )
  const unasked = takesTables && !html ? findTargets(tree, {source}) : []
  const htmlTables = unasked.filter((target) => target.run && isWanted(target))
  const causes: Cause[] = [
    ...left.map((target) => findCause(linesOf(target), problems)),
    ...problems.filter(({ruleId}) => ruleId === 'mdx-only').map(toCause),
    ...htmlTables.map((): Cause => ({reason: 'in HTML', remedy: 'html'})),
    ...findSynced().map((): Cause => ({
      reason: 'that `sync` fills',
      remedy: undefined
    })),
    ...found.slice(targets.length).map((): Cause => ({
      reason: `no wider than ${maxPipeWidth}`,
      remedy: 'maxPipeWidth'
    }))
  ]
  return {text, edits, left: left.length, causes, problems}

  function isChosen(node: Nodes): boolean {
    if (!isOnLines(node, lines)) return false
    if (takesTables) return node.type === 'table'
    const own = node.type === 'code' ? tags.languageOf(node.lang) : undefined
    return own !== undefined && (to !== 'block' || own !== (language ?? 'yaml'))
  }

  /** Between a pair of comments, the next sync would undo the change. */
  function findSynced(): Nodes[] {
    if (findCommentMarks(source).length === 0) return []
    const tables = new Set(tablesByLine(tree).values())
    for (const {nodes} of findTargets(tree))
      for (const node of nodes) tables.delete(node)
    return [...tables].filter(isChosen)
  }

  function convert(target: Target): Replacement | [] {
    const result = convertTarget(target, options, conversion)
    if (!result) return []
    const markdown = result.write()
    // The tags of an HTML table are nodes by where its blank lines are.
    const written =
      to === 'html' ? page.parser.parse(markdown).children : result.nodes
    return {...target, written, markdown}
  }

  function checkBlocks(sketches: Replacement[]): void {
    const replaced = new Map(
      sketches.flatMap(({nodes, written}) =>
        nodes.map((node, index) => [node, index > 0 ? [] : written])
      )
    )
    const after = page.parser.parse(splice(masked, sketches).text)
    if (describeBlocks(after) === describeBlocks(tree, replaced)) return
    throw new Error(
      'converted, a table would run into the text beside it. Put blank lines around each table'
    )
  }
}
