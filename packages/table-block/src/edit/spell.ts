// How a text is typed as a value or a key, in the style of its block.
import {Budget} from '../options/limits.js'
import {isSheet} from '../options/tags.js'
import {BlockError} from '../problems/problem.js'
import {jsonLiteral} from '../read/data.js'
import type {Data} from '../read/data.js'
import {readDocuments} from '../read/read-documents.js'
import {lineEndingOf} from './find-parts.js'
import type {Outline} from './outline.js'

export interface Spelling {
  /** `'line'`: the text has the rest of a line of YAML to itself. */
  place: 'flow' | 'key' | 'line'
  /** A value or key that is there, whose quotes the text follows. */
  like: Data | undefined
  /** For `'line'`: the indentation of the key or dash. */
  indent?: string
}

export type Speller = (text: string, spelling: Spelling) => string

/** YAML trims or forbids these, or takes them for a line break. */
export const invisible = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u
const notPlain =
  /^(?:[\s!"#%&'*,>@[\]`{|}]|[-:?](?:\s|$)|---|\.\.\.)|:(?:\s|$)|\s#|\s$|^(?:null|~|<<|)$/

/** With `isCautious`, all text is quoted. That is for where its neighbours give it another reading. */
export function createSpeller(outline: Outline, isCautious: boolean): Speller {
  const {block, source, text: all} = outline
  const lineEnding = lineEndingOf(outline)
  const markOf = (data: Data | undefined) =>
    data?.type === 'text' &&
    data.kind !== 'typed' &&
    data.end - data.start > data.value.length
      ? /^["'`]/.exec(all.charAt(data.start))?.[0]
      : undefined
  if (isSheet(block.language)) return spellField
  const usualMark =
    /(?:: |[,[] ?)(["'])/.exec(all)?.[1] ??
    (block.language === 'js' ? "'" : '"')
  if (block.language !== 'yaml') return spellJs
  // An author who quotes Markdown wants other parsers to read the block too.
  const takesBare = outline.hasTypedText || !/: ["'][*@[`]/.test(all)
  const [, key = '', body = '  '] =
    /^( *(?:- +)*)[^\n]*: [>|][+-]?\r?\n( +)/m.exec(all) ?? []
  const step = ' '.repeat(Math.max(body.length - key.length, 1))
  return spellYaml

  function spellYaml(
    text: string,
    {indent = '', like, place}: Spelling
  ): string {
    if (place === 'line' && text === '') return ''
    const lines = text.replace(/(?<![\n\r])[\n\r]+$/, '').split(/\r\n?|\n/)
    const fitsLines =
      /^\S/.test(text) && !invisible.test(lines.join('').replaceAll('\t', ''))
    if (place === 'line' && /[\n\r]/.test(text) && fitsLines && !isCautious)
      return ['|', ...lines.map((line) => line && indent + step + line)].join(
        lineEnding
      )

    const mark = markOf(like)
    const follows =
      mark &&
      like?.type === 'text' &&
      isPlain(like.value, place) &&
      (!jsonLiteral.test(like.value) || jsonLiteral.test(text))
    const isBare =
      isPlain(text, place) || (place === 'line' && takesBare && readsBare(text))
    return isBare && !follows && !isCautious
      ? text
      : quoteYamlText(text, mark ?? usualMark)
  }

  function spellJs(text: string, {like, place}: Spelling): string {
    const mark = markOf(like)
    const isLikeBare = like?.type === 'text' && like.kind !== 'null' && !mark
    if (place !== 'key')
      return isLikeBare && jsonLiteral.test(text)
        ? text
        : quoteJs(text, mark ?? usualMark)
    const isName = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text)
    return isName && (like ? isLikeBare : block.language === 'js')
      ? text
      : quoteJs(text, mark ?? usualMark)
  }

  function spellField(text: string, {like}: Spelling): string {
    const {separator = ','} = source.records
    const needsQuotes = (value: string) =>
      /["\n\r]|^\s|\s$|^sep=/i.test(value) ||
      (separator === '\0' ? /[\t,;]/.test(value) : value.includes(separator))
    const follows =
      markOf(like) === '"' &&
      like?.type === 'text' &&
      like.value !== '' &&
      !needsQuotes(like.value)
    if (!needsQuotes(text) && !follows && !isCautious) return text
    // A cell that ends in a line break is Markdown. In others, each line break shows.
    const isMarkdown =
      /[\n\r]/.test(text) && !(like?.type === 'text' && like.hasHardBreaks)
    const value = isMarkdown ? text.replace(/(?<![\n\r])[\n\r]*$/, '\n') : text
    return `"${value.replaceAll('"', '""').replaceAll(/\r\n?|\n/g, lineEnding)}"`
  }
}

/** Whether every parser of YAML reads `text` as it stands. */
export function isPlain(text: string, place: Spelling['place']): boolean {
  return (
    !notPlain.test(text) &&
    !invisible.test(text) &&
    (place !== 'flow' || !/[,[\]{}]/.test(text))
  )
}

/** Whether our reader takes `text` after a key for just that text, and has no doubt about it. */
export function readsBare(text: string, mayHaveAnchors = true): boolean {
  // An anchor or an alias elsewhere in the block could give these a meaning.
  if (mayHaveAnchors && /^(?:&|\*[^\s*]+$)/.test(text)) return false
  if (invisible.test(text) || /^\s|\s$/.test(text)) return false
  let hasDoubt = false
  const doubt = () => void (hasDoubt = true)

  try {
    const [list] = readDocuments(`- a: ${text}\n  b: c`, 'yaml', {
      budget: new Budget(undefined),
      observer: {comment: doubt},
      lineOf: () => 1,
      warn: doubt
    })
    const [record] = list?.type === 'list' ? list.items : []
    const data =
      record?.type === 'mapping' ? record.entries.get('a')?.value : undefined
    const read = data?.type === 'text' ? data : data?.asText
    return (
      read?.value === text &&
      !hasDoubt &&
      !/^\{.*(?:colspan|rowspan|styles):/.test(text)
    )
  } catch (error) {
    if (error instanceof BlockError) return false
    throw error
  }
}

/** Double quotes would double each backslash, so the other kind is taken where it needs fewer escapes. */
export function quoteYamlText(text: string, mark = '"'): string {
  const prefersSingle =
    mark === "'"
      ? !text.includes("'") || /["\\]/.test(text)
      : /["\\]/.test(text)
  if (prefersSingle && !invisible.test(text))
    return `'${text.replaceAll("'", "''")}'`
  return escapeInvisible(JSON.stringify(text))
}

function quoteJs(text: string, mark: string): string {
  if (mark === '`' && !invisible.test(text.replaceAll('\n', '')))
    return `\`${text.replaceAll(/[\\`]|\$(?=\{)/g, '\\$&')}\``
  const json = escapeInvisible(JSON.stringify(text))
  if (mark !== "'" || text.includes("'")) return json
  return `'${json.slice(1, -1).replaceAll(/\\(.)/g, (escape, next) => (next === '"' ? '"' : escape))}'`
}

function escapeInvisible(json: string): string {
  return json.replaceAll(
    new RegExp(invisible, 'gu'),
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
