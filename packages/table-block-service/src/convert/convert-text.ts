import type {Nodes, Root} from 'mdast'
import {findCopies} from 'mdast-util-table-block/internal'
import {writeAsHtml} from 'mdast-util-table-block/internal/convert'
import remarkStringify from 'remark-stringify'
import type {Options} from 'remark-table-block/convert'
import {
  attachConverter,
  createConversion,
  createMeasure
} from 'remark-table-block/internal'
import {createTags, languageOf, type TextEdit} from 'table-block/internal'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {mayHaveBlock, mayHavePipeTable} from '../page/may-have.js'
import {formatOf, type PageOptions} from '../page/page-options.js'
import {toProblems, type PageProblem} from '../page/page-problem.js'
import {linesOf, overlap, type Lines} from '../page/places.js'
import {
  readOtherwise,
  readPage,
  type PageKind,
  type ParsedPage
} from '../page/read-page.js'
import {findCause, toCause, type Cause} from './find-causes.js'
import {
  checkResult,
  checkSurroundings,
  checkTags,
  findMdxOnly
} from './find-obstacles.js'
import {findTargets, isStandIn} from './find-targets.js'
import {maskForeignRows} from './foreign-lines.js'
import {outline} from './outline.js'
import {abridge, createSkim} from './skim.js'
import {splice, type Replacement, type Target} from './splice.js'

export interface ConvertOptions extends PageOptions, PageKind, Options {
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
  const {bare, compact, from, html, language, lossy, maxPipeWidth, to} = given
  // The plugin refuses options that it does not know, such as others of a configuration.
  const options = {
    ...formatOf(given),
    bare,
    compact,
    from,
    html,
    language,
    lossy,
    maxPipeWidth,
    to
  }
  const file = new VFile(source)
  const kind = {mdx, selection}
  const tags = createTags(options)
  const page = readPage(source, kind)
  if (
    !mayHavePipeTable(source) &&
    !/table/i.test(source) &&
    !mayHaveBlock(source, options)
  )
    return {text: source, edits: [], left: 0, causes: [], problems: []}
  const others = readOtherwise(
    source,
    kind,
    page.syntax,
    createSkim(source, page.tree)
  )
  const masked = maskForeignRows(source, page.tree)
  const tree = masked === source ? page.tree : page.parser.parse(masked)
  const copies = findCopies(tree)
  const takesTables = options.to === 'block' && options.from !== 'block'
  const isOwn = (node: Nodes, parts: Nodes[]) =>
    !parts.some((part) => copies.has(part)) && isChosen(node)
  const {targets: found, definitions} = findTargets(
    tree,
    isOwn,
    takesTables && options.html ? source : undefined
  )
  const measure = createMeasure(options.maxPipeWidth ? source : '')
  const targets = found.filter(
    ({node}) =>
      node.type !== 'table' ||
      !options.maxPipeWidth ||
      measure(node) > options.maxPipeWidth
  )
  const findObstacle = checkSurroundings(source, page.tree, others)
  const passes = (obstacle: VFileMessage | undefined) => {
    if (obstacle) file.messages.push(obstacle)
    return !obstacle
  }

  if (!mdx) file.messages.push(...findMdxOnly(tree, others, isChosen))
  const free = targets.filter(
    ({node}) => isStandIn(node) || passes(findObstacle(node))
  )
  let replacements = (
    options.to === 'html' ? draftHtml(free) : draftReplacements(free)
  ).filter((replacement) => passes(checkTags(replacement, source)))

  while (replacements.length > 0) {
    const sketches = replacements.map(abridge)
    const sketch = splice(source, sketches)
    const fault = checkResult(sketch.text, sketch.places, others)

    if (!fault) {
      checkOutline(sketches)
      break
    }

    file.messages.push(fault.message)
    replacements = replacements.filter(
      (replacement) => replacement.node !== fault.replacement.node
    )
  }

  const {text, edits} = splice(source, replacements)
  const problems = toProblems(file.messages)
  const converted = new Set(replacements.map(({node}) => node))
  const left = targets.filter(({node}) => !converted.has(node))
  const htmlTables =
    takesTables && !options.html
      ? findTargets(
          tree,
          (node, parts) => isStandIn(node) && isOwn(node, parts),
          source
        ).targets
      : []
  const causes: Cause[] = [
    ...left.map(({node}) => findCause(linesOf(node), problems)),
    ...problems.filter(({ruleId}) => ruleId === 'mdx-only').map(toCause),
    ...htmlTables.map((): Cause => ({reason: 'in HTML', remedy: 'html'})),
    ...found.slice(targets.length).map((): Cause => ({
      reason: `no wider than ${options.maxPipeWidth}`,
      remedy: 'maxPipeWidth'
    }))
  ]
  return {text, edits, left: left.length, causes, problems}

  function isChosen(node: Nodes): boolean {
    if (lines && !lines.some((one) => overlap(one, linesOf(node)))) return false
    if (takesTables) return node.type === 'table' || isStandIn(node)
    const own = node.type === 'code' ? languageOf(node.lang, tags) : undefined
    return own !== undefined && (to !== 'block' || own !== (language ?? 'yaml'))
  }

  function draftReplacements(chosen: Target[]): Replacement[] {
    // A block can stay as it is, so only a syntax that can read its page matters.
    const matters = (other: ParsedPage) => takesTables || other.tree
    const processor = page
      .parser()
      .use(remarkStringify, {bullet: '-'})
      .use(attachConverter, options, {
        isTextOnly: true,
        others: new Map(
          others.filter(matters).map(({syntax, parser}) => [syntax, parser])
        )
      })
    // The plugin sees only the chosen tables, each in a holder that then has its replacement.
    const holders = chosen.map(({parts}) => ({
      type: 'blockquote',
      children: parts
    }))
    processor.runSync(
      {type: 'root', children: [...definitions, ...holders]} as Root,
      file
    )

    return chosen.flatMap((target, index) => {
      const children = holders[index]?.children ?? []
      if (children[0] === target.parts[0]) return []
      const markdown = processor.stringify({type: 'root', children}).trimEnd()
      return {...target, nodes: children, markdown}
    })
  }

  function draftHtml(chosen: Target[]): Replacement[] {
    const parser = page.parser.freeze()
    const conversion = createConversion(parser, tree, file, {
      ...options,
      report: (message) => file.messages.push(message)
    })

    return chosen.flatMap((target) => {
      const markdown = writeAsHtml(target.node, conversion)
      return markdown
        ? {...target, nodes: parser.parse(markdown).children, markdown}
        : []
    })
  }

  function checkOutline(sketches: Replacement[]): void {
    const replaced = new Map(
      sketches.flatMap(({parts, nodes}) =>
        parts.map((part, index) => [part, index > 0 ? [] : nodes])
      )
    )
    const after = page.parser.parse(splice(masked, sketches).text)
    if (outline(after) === outline(tree, replaced)) return
    throw new Error(
      'converted, a table would run into the text beside it. Put blank lines around each table'
    )
  }
}
