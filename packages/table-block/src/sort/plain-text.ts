// Sorting goes by what a reader sees of a cell. The core has no Markdown parser, so this takes off the usual marks.

import {characterEntities} from 'character-entities'
import {createScanner, type Token} from '../markup.js'

const scan = createScanner({})
/** Stands for an escape, a reference, a code span or an autolink while the marks around it are taken off. */
const held = /\uE000(\d+)\uE001/g

const marks: Array<[pattern: RegExp, replacement: string]> = [
  // Footnotes, and then wikilinks, links and images.
  [/\[\^[^\]]*\]/g, ''],
  [/\[\[(?:[^[\]|]*\|)?([^[\]]+)\]\](?![([])/g, '$1'],
  [/!\[([^[\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\])/g, '$1'],
  [/\[([^[\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\])/g, '$1'],
  // Emphasis twice, since it can be nested.
  [/(\*{1,3}|~~?)(?=\S)([^]*?\S)\1/g, '$2'],
  [/(\*{1,3}|~~?)(?=\S)([^]*?\S)\1/g, '$2'],
  [/(?<![\p{L}\p{N}])(_{1,3})(?=\S)([^]*?\S)\1(?![\p{L}\p{N}])/gu, '$2']
]
const blockMarks = /^[\t ]*(?:(?:[*+>-]|#{1,6}|\d+[.)])[\t ]+)+|\\$/gm

export function toPlainText(markdown: string): string {
  // Only its start decides where a long text sorts.
  const start = markdown.slice(0, 2000)
  if (!/[\n&*<[\\_`~]/.test(start)) return start.trim()
  const literals: string[] = []
  let text = ''

  for (const token of scan(start)) {
    const shown = literalOf(token)
    text +=
      shown === undefined
        ? withoutHtml(token)
        : `\uE000${literals.push(shown) - 1}\uE001`
  }

  if (text.includes('\n')) text = text.replaceAll(blockMarks, '')
  for (const [pattern, replacement] of marks)
    text = text.replaceAll(pattern, replacement)

  return text
    .replaceAll(held, (_, index: string) => literals[Number(index)] ?? '')
    .replaceAll(/\s+/g, ' ')
    .trim()
}

function withoutHtml(token: Token): string {
  if (token.type !== 'tag') return token.type === 'comment' ? '' : token.source
  if (/^(?:br|div|li|p)$/i.test(token.name)) return ' '
  const isImage = token.name.toLowerCase() === 'img'
  return (isImage && /\salt="([^"]*)"/i.exec(token.source)?.[1]) || ''
}

function literalOf(token: Token): string | undefined {
  if (token.type === 'code' || token.type === 'autolink') return token.value
  if (token.type === 'escape') return token.source.slice(1)
  if (token.type !== 'reference') return
  const name = token.source.slice(1, -1)
  if (name[0] !== '#')
    return Object.hasOwn(characterEntities, name)
      ? characterEntities[name]
      : undefined
  // With a zero before it, `x4D` is hexadecimal to JavaScript too.
  const code = Number('0' + name.slice(1))
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined
}

const machineValue =
  /<(?:data(?=\s)[^<>]*?\svalue|time(?=\s)[^<>]*?\sdatetime)=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i

/** What a cell sorts by: the value of its first `<data>` or `<time>`, or else what it shows. */
export function toSortText(markdown: string): string {
  if (machineValue.test(markdown))
    for (const {source, type} of scan(markdown)) {
      const found = type === 'tag' && machineValue.exec(source)
      if (found) return found.slice(1).join('')
    }

  return toPlainText(markdown)
}
