// Writes plain text so that it stays text, in each place where a template can put it.
import {createScanner, encodeText} from '../markup.js'

/** An underscore inside a word means nothing. */
const marks = /[*[\\\]`~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)/u
/** These can join the text beside a value: as a reference, math, a bare URL, an image or a link. */
const joiners = /&(?=#?\w*$)|(?<=ftp|https?):|(?<=www)\.|[$@]|[!^]$|^[(^]/
const marksOrJoiners = new RegExp(`${marks.source}|${joiners.source}`, 'giu')
/** GFM links these, and would take a backslash for a part of them. */
const address = /(?:ftp|https?):\/\/|www\./i
const plainAddress =
  /^\(?(?:(?:ftp|https?):\/\/|www\.)[\w#%&+./:=?@~-]*[\da-z/]\)?[,.]?$/i

const scan = createScanner({})

export function escapeText(text: string): string {
  return encodeText(text.replaceAll(marksOrJoiners, '\\$&'), /[<{]/g)
}

/** The Markdown for a cell that shows `text` and nothing else, with its line breaks. An address stays as it is. */
export function toLiteral(text: string): string {
  const hasMath = /\$.*\$/s.test(text)
  const special = new RegExp(`${marks.source}|[<{${hasMath ? '$' : ''}]`, 'gu')
  const write = (word: string) => {
    if (!address.test(word)) return word.replaceAll(special, '\\$&')
    return plainAddress.test(word) ? word : escapeText(word)
  }
  const lines = text
    .trim()
    .split(/\s*[\n\r]\s*/)
    .map((line) => line.replaceAll(/\S+/g, write))
  return lines.length > 1
    ? lines.map(escapeLineStart).join('\\\n') + '\n'
    : (lines[0] ?? '')
}

/** cmark-gfm decodes references before backslashes here, so `\&colon;` would be a colon. */
export function escapeDestination(url: string): string {
  const encoded = url.replaceAll(/[\s\p{Cc}"<>\\`{|}]/gu, encodeURIComponent)
  const isBalanced = !/[()]/.test(encoded.replaceAll(/\([^()]*\)/g, ''))
  const text = encodeText(encoded, /&(?=#?\w*(?:;|$))/g)
  return isBalanced ? text : encodeText(text, /[()]/g)
}

export function escapeTitle(text: string): string {
  return encodeText(text, /["$&'()<\\`{]/g)
}

/** Outside quotes, a space or `=` would start another attribute. */
export function escapeHtml(text: string, isQuoted: boolean): string {
  return encodeText(text, isQuoted ? /["&'<>`{]/g : /[\s"&'/<=>`{]/g)
}

/** At the start of a line, these would open a heading, a quote, a list or a rule, and MDX would run an `import`. */
export function escapeLineStart(markdown: string): string {
  return markdown
    .replace(/^[#+:=>|-]|(?<=^\d+)[.)]/, '\\$&')
    .replace(/^(?=(?:export|import)(?: |$))./, (letter) =>
      encodeText(letter, /./g)
    )
}

/** A browser folds the spaces at the start of a line, unless they are no-break spaces. */
export function showIndentation(line: string): string {
  return line
    .trimEnd()
    .replace(/^[\t ]+/, (indent) =>
      '\u00A0'.repeat(indent.replaceAll('\t', '    ').length)
    )
}

/** Writes each escape as a reference, which means the same in raw HTML, where a backslash would show. */
export function encodeEscapes(markdown: string): string {
  return Array.from(scan(markdown), ({source, type}) =>
    type === 'escape' ? encodeText(source.slice(1), /./g) : source
  ).join('')
}
