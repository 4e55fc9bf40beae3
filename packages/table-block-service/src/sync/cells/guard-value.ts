// A value of plain data may be Markdown, but it does nothing outside its cell, and it never runs.
import {htmlVoidElements} from 'html-void-elements'
import type {Definition, Html, Image, Link, Nodes, Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {labelOf, type Host} from 'mdast-util-table-block/internal'
import {
  childrenOf,
  inlineLead,
  isDefinition,
  readCell,
  readsJsx
} from 'mdast-util-table-block/internal/convert'
import {toString} from 'mdast-util-to-string'
import {gfm} from 'micromark-extension-gfm'
import {
  applyEdits,
  createScanner,
  encodeText,
  toLiteral
} from 'table-block/internal'
import type {Guard, Range, Reading, TextEdit} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {visit} from 'unist-util-visit'
import {createTagCheck, isAllowedUrl} from './old-allow-list.js'
import {escapeBracket, respellForRawHtml} from './among-blocks.js'
import {defuseEsm, maskEsm} from './defuse-esm.js'

/** What the guard has changed, by which a copy that was written without it can be judged. */
export interface Guarded {
  /** The starts of the tags and expressions that have become text. */
  defused: Set<string>
  /** The labels of the definitions that were taken out. */
  labels: Set<string>
  hasChanged: boolean
}

/** Tags, braces, definitions, nested blocks, and links to anything but the web or a path. */
const mayAct =
  /[<{]|\]:|\]\((?!https?:\/\/|[\w#%./=?-]*\))|```|~~~|^(?:export|import)\s/m
/** HTML ends these by itself. */
const endsItself = /^(?:d[dt]|li|p|r[pt]|t[dhr]|tbody|tfoot|thead)$/i
/** Making a tag text can turn what follows it into Markdown, which then needs another look. */
const mostRounds = 6
const scanHtml = createScanner(
  {},
  {accepts: ({type}) => type === 'comment' || type === 'tag'}
)
/** As in MDX, no line is code for its indentation, and no tag keeps Markdown from what follows it. */
const likeMdx = {disable: {null: ['codeIndented', 'htmlFlow']}}

const unreadable =
  'This value shows as it was typed, with no Markdown, since its tags do not fit its paragraphs. Open and close each tag in one paragraph, or give both lines of their own.'

export function createGuard(
  host: Host,
  reading: Reading,
  guarded: Guarded
): Guard {
  const isJsx = readsJsx(host)
  const checkTag = createTagCheck(isJsx)
  const extensions = [gfm(), isJsx ? likeMdx : {}]
  const parse = (markdown: string) =>
    fromMarkdown(markdown, {extensions, mdastExtensions: [gfmFromMarkdown()]})

  return {
    value: (text) =>
      mayAct.test(text.value) || (isJsx && /\*[^*]*\*/.test(text.value))
        ? settle(text.value, text.kind === 'document', text)
        : text.value,
    urls: (markdown, range, template) =>
      settle(markdown, markdown.includes('\n'), range, template),
    amongBlocks(line, startsLine) {
      const text = startsLine ? escapeBracket(line) : line
      // MDX has no raw HTML.
      const result = isJsx ? text : respellForRawHtml(text, startsLine)
      guarded.hasChanged ||= result !== line
      return result
    },
    lines: (markdown) =>
      isJsx && markdown.includes('\n') ? defuseEsm(markdown, host) : markdown
  }

  function settle(
    given: string,
    isDocument: boolean,
    range: Range,
    template?: string
  ): string {
    const lead = isDocument ? '\n' : inlineLead
    let source = lead + given
    let result: string | undefined

    for (let round = 0; round < mostRounds && result === undefined; round++) {
      const {edits, tags} = findEdits(source, parse(source), range, template)
      if (edits.length > 0)
        source = applyEdits(
          source,
          edits.toSorted((a, b) => a.start - b.start)
        )
      else if (!isJsx || template !== undefined || isInert(source, tags))
        result = source.slice(lead.length)
      else break
    }

    // Where parsers disagree about a value, all of it is text.
    if (result === undefined) {
      reading.warn('unsafe', unreadable, range)
      result = encodeText(given, /[!#$&*<>[\\\]_`{~]|^[\t ]/gm)
    }

    if (isJsx) result = defuseEsm(result, host)
    guarded.hasChanged ||= result !== given
    return result
  }

  /** Whether MDX finds no more elements than the `tags` that were let through, and nothing else to run. */
  function isInert(source: string, tags: number): boolean {
    const nodes = readCell(maskEsm(source), true, host)
    let left = tags
    visit({type: 'root', children: nodes ?? []}, ({type}) => {
      if (type.startsWith('mdx'))
        left -= type.startsWith('mdxJsx') ? 1 : Infinity
    })
    return nodes !== undefined && left >= 0
  }

  /** With a `template`, only URLs are looked at. */
  function findEdits(
    source: string,
    tree: Root,
    range: Range,
    template: string | undefined
  ) {
    const edits: TextEdit[] = []
    /** What MDX takes as it stands. */
    const literal: Range[] = []
    const open: Array<Range & {name: string}> = []
    /** Where the closing tags start that nothing opens. */
    const strays: number[] = []
    const definitions = new Map<string | undefined, Nodes>()
    const referred = new Set<string | undefined>()
    let tags = 0

    if (template === undefined)
      visit(tree, (node) => {
        if (!isDefinition(node)) referred.add(labelOf(node))
        else if (!definitions.has(labelOf(node)))
          definitions.set(labelOf(node), node)
      })

    visit(tree, (node) => {
      const {start, end} = rangeOf(node)
      if (node.type === 'html') guardHtml(node, start)
      else if (node.type === 'link' || node.type === 'image') guardUrl(node)
      if (template !== undefined) return
      const definition = definitions.get(labelOf(node))

      if (node.type === 'definition') {
        guarded.labels.add(labelOf(node) ?? '')
        // One that nothing uses is more likely a remark, as in `[Note]: experimental`.
        edits.push(
          referred.has(labelOf(node))
            ? {start, end, text: ''}
            : {start, end: start, text: '\\'}
        )
      } else if (node.type === 'text' && isJsx) {
        // In MDX, Prettier takes the stars of `*.so or *.dll` for emphasis.
        for (const {0: found, index} of source
          .slice(start, end)
          .matchAll(/\\[^]|\*/g))
          if (found === '*')
            edits.push({start: start + index, end: start + index, text: '\\'})
      } else if (definition?.type === 'definition') {
        inline(node, definition)
      } else if (definition) {
        edits.push({start, end: start, text: '\\'})
      } else if (node.type === 'code' || node.type === 'inlineCode') {
        literal.push({start, end})
        const tag = node.type === 'code' && host.tags.languageOf(node.lang)
        // The cells of a nested block would be page source.
        if (tag)
          edits.push({
            start,
            end,
            text: source
              .slice(start, end)
              .replace(/(?<=^[`~]+[\t ]*)[^\s`~].*/, tag)
          })
      }
    })

    // A tag that is respelled finds its partner only in the next round.
    if (template === undefined && edits.length === 0) {
      if (isJsx) for (const start of strays) defuse(start)
      // In `wrap it in <code> tags`, the tag is a word.
      for (const {end, name, start} of open)
        if (isJsx || end - start === name.length + 2) defuse(start)
      if (edits.length === 0) defuseRest()
    }

    return {edits, tags}

    function defuse(start: number): void {
      guarded.defused.add(
        source.slice(start, start + 40).replace(/(?<=[\s>}])[^]*/, '')
      )
      edits.push({
        start,
        end: start + 1,
        text: encodeText(source.charAt(start))
      })
    }

    /** In Markdown, a brace can only pass for the start of one of our comments. */
    function defuseRest(): void {
      const ranges = literal.toSorted((a, b) => b.start - a.start)
      const marks = isJsx
        ? /\\[^]|[<{]/g
        : /\\[^]|\{(?=\/\*[\s/]*table-block)/gi

      for (const {0: found, index} of source.matchAll(marks)) {
        while ((ranges.at(-1)?.end ?? Infinity) <= index) ranges.pop()
        if (found.length === 1 && index < (ranges.at(-1)?.start ?? Infinity))
          defuse(index)
      }
    }

    function refuse(what: string): void {
      reading.warn(
        'unsafe',
        `${what} is left out, since data may not have it. Mend the value, or add \`trusted\` to the comment if only you write this file.`,
        range
      )
    }

    function guardUrl(node: Image | Link): void {
      const {start, end} = rangeOf(node)
      const isAngled = source[start] === '<'
      if (node.type === 'link' && !isAngled && source[start] !== '[')
        return void literal.push({start, end})

      if (
        isAllowedUrl(node.url, node.type === 'link' ? 'href' : 'src', template)
      ) {
        // MDX has no autolinks.
        if (isAngled && isJsx)
          edits.push({
            start,
            end,
            text: `[${toLiteral(toString(node))}]${writeTarget(node)}`
          })
        else if (isJsx && template === undefined) unangleTarget(node)
        return
      }

      refuse(`The URL ${quote(node.url)}`)
      const last = childrenOf(node).at(-1)
      if (isAngled || !last)
        edits.push({start, end, text: toLiteral(toString(node))})
      else
        edits.push(
          {start, end: start + 1, text: ''},
          {start: rangeOf(last).end, end, text: ''}
        )
    }

    /** The `<` of `[a](<b c>)` would be made text, and the link with it. */
    function unangleTarget(node: Image | Link): void {
      const {start, end} = rangeOf(node)
      const last = childrenOf(node).at(-1)
      const from = last ? rangeOf(last).end : start
      if (!/\]\(\s*</.test(source.slice(from, end))) return
      const label =
        node.type === 'image' ? `![${toLiteral(node.alt ?? '')}` : '['
      const text = `${last ? '' : label}]${writeTarget(node)}`
      edits.push({start: from, end, text})
    }

    function inline(reference: Nodes, definition: Definition): void {
      const {start, end} = rangeOf(reference)
      const isShort =
        'referenceType' in reference && reference.referenceType === 'shortcut'
      const tail = isShort
        ? end
        : Math.max(source.lastIndexOf('[', end - 1), start)
      edits.push({start: tail, end, text: writeTarget(definition)})
    }

    function guardHtml(node: Html, offset: number): void {
      // In a list or a quote, the source has margins that the node lacks.
      for (const token of scanHtml(source.slice(offset, rangeOf(node).end))) {
        const start = offset + token.start
        const end = start + token.source.length
        const tag = token.type === 'tag' ? checkTag(token, template) : undefined
        // A comment must end where a browser ends it, and must not pass for one of ours.
        const isRemark =
          token.type === 'comment' &&
          /^<!--(?![>-]|.*table-block)[^<>]*>$/is.test(token.source)

        if (tag && token.type === 'tag') {
          for (const what of tag.refused) refuse(what)
          if (tag.text !== token.source)
            edits.push({start, end, text: tag.text})
          else if (isJsx && template === undefined && sharesLine(source, start))
            edits.push({start: end, end, text: '\n'})
          else
            pair(
              {start, end, name: token.name.toLowerCase()},
              token.isClosing,
              tag.text.endsWith('/>')
            )
        } else if (isRemark && isJsx && template === undefined) {
          // MDX has no such comments, and a reader is not meant to see one.
          edits.push({start, end, text: ''})
        } else if (
          token.source[0] === '<' &&
          !isRemark &&
          template === undefined
        ) {
          defuse(start)
        }
      }
    }

    /** MDX refuses a tag that has no partner. */
    function pair(
      tag: Range & {name: string},
      isClosing: boolean,
      isEmpty: boolean
    ): void {
      literal.push(tag)
      if (!isClosing) tags++
      if (
        !isJsx &&
        (endsItself.test(tag.name) || htmlVoidElements.includes(tag.name))
      )
        return
      if (!isClosing && !isEmpty) open.push(tag)
      else if (isClosing && open.at(-1)?.name === tag.name) open.pop()
      else if (isClosing) strays.push(tag.start)
    }
  }
}

/** MDX cannot close a `<details>` in a later paragraph, if its `<summary>` is on the same line. */
function sharesLine(source: string, start: number): boolean {
  const details = /(?<=\n)<details[^<>]*> *<summary(?![^\n]*<\/details>)/y
  details.lastIndex = start
  return details.test(source)
}

function rangeOf({position}: Nodes): Range {
  return {start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
}

function writeTarget({title, url}: Pick<Link, 'title' | 'url'>): string {
  const target = encodeText(
    url.replaceAll(/[\s<>`{]/g, encodeURIComponent),
    /[&()\\]/g
  )
  return `(${target}${title ? ` "${encodeText(title, /[\n"&<\\`{]/g)}"` : ''})`
}
