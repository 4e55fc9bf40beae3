// The inline markup of a value by the default rule: only what nobody types by accident.
//
// CommonMark has no such reading. It pairs the stars of `./*/a ./*/b`, and its time is not linear.
import type {Link, PhrasingContent} from 'mdast'
import {toString} from 'mdast-util-to-string'
import {decodeString} from 'micromark-util-decode-string'
import {createScanner, type Markup, type Token} from 'table-block/internal'
import {showIndentation} from 'table-block/internal/records'
import {isAllowedTag} from './allow-list.js'

/** A `[`, a `![` or a mark of emphasis that waits for its other half, with the index of its text node. */
interface Opener {
  source: string
  start: number
  index: number
}

const inAddress = String.raw`[^\s"()<>[\]\x60]`
const rules = {
  // As on GitHub, punctuation at its end belongs to the sentence.
  address: String.raw`(?<![\p{L}\p{N}])(?:(?:ftp|https?)://|www\.)[\p{L}\p{N}](?:${inAddress}|\(${inAddress}*\)|\[${inAddress}*\]){0,9999}(?<![!'*,.:;?_~])`,
  labelStart: String.raw`!?\[`,
  labelEnd: String.raw`\](?:\((?<target><[^\n<>]+>|(?:[^\s()]|\([^\s()]*\)){1,9999})(?: "(?<title>[^\n"]{0,999})")?\))?`,
  mark: String.raw`\*+|_+`,
  lineEnd: String.raw`\n`
}
const scan = createScanner(rules, {flags: 'iu', accepts: counts})

/** Chinese, Japanese and Korean have no space beside a word. */
const unspaced = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303F\uFF00-\uFFEF`
const beforeWord = new RegExp(
  String.raw`(?:^|[\s>—${unspaced}]|\*\/)[*_"'(\[‘“„«]*$`,
  'u'
)
const afterWord = new RegExp(
  String.raw`^(?:[!"')*,.:;?\]_’”»…]*(?:$|[\s<—${unspaced}]|\]\()|['’]s|\/\*\*|-\p{L})`,
  'u'
)
/** A slash may follow bold, as in a price per month. After one star, it makes a path. */
const boldBeforeUnit = /^\*\*\/\p{L}/u
/** Beside a star or an underscore, these make it a part of a pattern or a path. */
const patternStart = /^[\s)+,./:;=?\\|]?$/
const patternEnd = /^[\s(/=\\|-]?$/

const scheme = /^[a-z][\d+.a-z-]+:/i
const path = /^(?![+?])(?=.*[\p{L}\p{N}#/])[\p{L}\p{N} !#%&'()+,./:;=?@_~-]+$/u
const mostOpeners = 100

export function readPhrasing(lines: string[]): PhrasingContent[] {
  const text = lines.map(showIndentation).join('\n')
  const nodes: PhrasingContent[] = []
  const openers: Opener[] = []

  for (const token of scan(text))
    for (const node of read(token)) nodes.push(node)
  return nodes

  function read(token: Token<keyof typeof rules>): PhrasingContent[] {
    const {source, start} = token

    switch (token.type) {
      case 'address':
        return [toAddress(source)]
      case 'autolink':
        return [{type: 'link', url: token.value, children: toText(token.value)}]
      case 'code':
        return toLines('inlineCode', token.value.split('\n'))
      case 'labelEnd':
        return closeLabel(token.groups, start) ?? toText(source)
      case 'labelStart':
        return open(source, start)
      case 'lineEnd':
        return [{type: 'break'}]
      case 'mark':
        return readMark(source, start)
      case 'reference':
        return toText(decodeString(source))
      case 'tag':
        return [{type: 'html', value: source}]
      default:
        return toText(source)
    }
  }

  function open(source: string, start: number): PhrasingContent[] {
    if (openers.length < mostOpeners)
      openers.push({source, start, index: nodes.length})
    return toText(source)
  }

  /** Takes out the nodes after an opener, which has found its partner. What was opened after it stays text. */
  function close(opener: Opener): PhrasingContent[] {
    openers.length = openers.indexOf(opener)
    return nodes.splice(opener.index).slice(1)
  }

  function readMark(mark: string, start: number): PhrasingContent[] {
    if (mark !== '_' && !/^\*{1,3}$/.test(mark)) return toText(mark)
    const end = start + mark.length
    const before = text.slice(Math.max(start - 8, 0), start)
    const after = text.slice(end, end + 8)
    const opener = openers.findLast(({source}) => source === mark)
    const endsWord = afterWord.test(after) || boldBeforeUnit.test(mark + after)

    if (opener && endsWord && !patternEnd.test(before.slice(-1))) {
      const children = close(opener)
      if (mark.length === 1) return [{type: 'emphasis', children}]
      const strong = {type: 'strong', children} as const
      return [mark === '**' ? strong : {type: 'emphasis', children: [strong]}]
    }

    return beforeWord.test(before) && !patternStart.test(after.charAt(0))
      ? open(mark, start)
      : toText(mark)
  }

  function closeLabel(
    {target = '', title}: Record<string, string | undefined>,
    end: number
  ): PhrasingContent[] | undefined {
    const opener = openers.findLast(({source}) => source.endsWith('['))
    if (!opener) return
    const url = decodeReferences(target.replace(/^<(.*)>$/, '$1'))
    const before = text.charAt(opener.start - 1)

    if (!isTarget(url, before, text.slice(opener.start, end))) {
      openers.splice(openers.indexOf(opener), 1)
      return
    }

    const children = close(opener)
    return opener.source === '['
      ? [{type: 'link', url, title, children}]
      : [{type: 'image', url, title, alt: toString(children)}]
  }
}

/** A backslash stays. */
export function decodeReferences(text: string): string {
  return decodeString(text.replaceAll('\\', '\\\\'))
}

function counts(markup: Markup): boolean {
  if (markup.type === 'tag') return markup.isHtml && isAllowedTag(markup.name)
  if (markup.type === 'autolink') return /^\w+:\/\/|^mailto:/.test(markup.value)
  return markup.type === 'code' || markup.type === 'reference'
}

/** Neither `[a-z](x|y)` nor `handlers[0](event)` is a link. `before` is the character before the label. */
function isTarget(url: string, before: string, label: string): boolean {
  if (label === '[') return false
  if (scheme.test(url)) return true
  if (!path.test(url) || /^\[\^?(?:a-z|A-Z|0-9)/.test(label)) return false
  return /[#/]/.test(url) || !/[\w\]]/.test(before)
}

function toAddress(value: string): Link {
  const url = /^www\./i.test(value) ? 'http://' + value : value
  return {type: 'link', url, children: toText(value), data: {isBare: true}}
}

/** Gives each line a node, with breaks between them. */
export function toLines(
  type: 'inlineCode' | 'text',
  lines: string[]
): PhrasingContent[] {
  return lines.flatMap((value, index): PhrasingContent[] => [
    ...(index > 0 ? [{type: 'break'} as const] : []),
    ...(value ? [{type, value}] : [])
  ])
}

function toText(value: string): PhrasingContent[] {
  return [{type: 'text', value}]
}
