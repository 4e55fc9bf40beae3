// Writes plain text so that it stays text, in each place where a template can put it.

/** An underscore inside a word means nothing, and `&` only what may become a reference. */
const marks =
  /[$*[\\\]`~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w*(?:;|$))|(?<=https?):|(?<=www)\.|@|[!^]$|^[(^]/giu

export function escapeText(text: string): string {
  return encode(text.replaceAll(marks, '\\$&'), /[<{]/g)
}

export function escapeDestination(url: string): string {
  return url
    .replaceAll(/[\s\p{Cc}"<>\\`{|}]/gu, (character) =>
      encodeURIComponent(character)
    )
    .replaceAll(/[()]|&(?=#?\w*(?:;|$))/g, '\\$&')
}

export function escapeTitle(text: string): string {
  return encode(text.replaceAll(/["&'()\\]/g, '\\$&'), /[<`{]/g)
}

/** Outside quotes, a space or `=` would start another attribute. */
export function escapeHtml(text: string, isQuoted: boolean): string {
  return encode(text, isQuoted ? /["&'<>`{]/g : /[\s"&'/<=>`{]/g)
}

/** At the start of a line, these would open a heading, a quote, a list or a rule. */
export function escapeLineStart(markdown: string): string {
  return markdown.replace(/^[#+:=>|-]|(?<=^\d+)[.)]/, '\\$&')
}

const names: Record<string, string | undefined> = {
  '"': 'quot',
  '&': 'amp',
  '<': 'lt',
  '>': 'gt'
}

function encode(text: string, characters: RegExp): string {
  return text.replaceAll(
    characters,
    (character) => `&${names[character] ?? '#' + character.codePointAt(0)};`
  )
}
