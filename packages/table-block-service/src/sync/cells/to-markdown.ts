// How data is spelled: so that it means the same in cmark-gfm, in remark, and in MDX with or without GFM and math.
import type {Image, Link, Parents, Text} from 'mdast'
import type {Info, Options, State} from 'mdast-util-to-markdown'
import {toString} from 'mdast-util-to-string'
import {escapeDestination, escapeTitle} from 'table-block/internal/records'

declare module 'mdast' {
  interface LinkData {
    /** It was typed as an address alone. */
    isBare?: boolean
  }
}

const inText = {inConstruct: 'phrasing'} as const

/** What we escape beyond `mdast-util-to-markdown` and its GFM extension. */
const unsafe: Options['unsafe'] = [
  // MDX runs an expression, and Liquid and Vue a tag.
  {character: '{', ...inText},
  // MDX refuses `<5`, which Markdown lets pass.
  {character: '<', ...inText},
  // Math can swallow the backtick that opens a code span.
  {character: '$', ...inText},
  // GFM would link these, and take the escapes after them for a part of the address.
  {character: ':', after: '//', ...inText, notInConstruct: 'label'},
  {character: '.', before: '[Ww]{3}', ...inText, notInConstruct: 'label'},
  // MDX runs a paragraph that starts with one of these words.
  {character: 'e', after: String.raw`xport\s`, atBreak: true},
  {character: 'i', after: String.raw`mport\s`, atBreak: true},
  // On a line of its own, this would open a container on many sites.
  {character: ':', after: ':', atBreak: true},
  // Indentation, which `trim()` would take off.
  {character: '\u00A0', ...inText}
]

/** No backslash hides a brace from Liquid, or a tag from Python-Markdown. */
const encode = ['<', '{']
const friendlier: Record<string, string | undefined> = {
  '&#x3C;': '&lt;',
  '&#x7B;': '&#123;',
  '&#xA0;': '&nbsp;',
  // An email address has nothing in it that could act.
  '\\@': '@'
}

/** An address that needs no escape, and the text around it that GFM leaves out of the link. */
const plainAddress =
  /^(?!.*&#?\w+;)(?:[\p{L}\p{N}#%&+,./:=?@-]|(?<=[\p{L}\p{N}])_+(?=[\p{L}\p{N}]))+(?<=[\p{L}\p{N}/=])$/u
const beforeAddress = /(?:^|[ (])$/
const afterAddress = /^[!),.:?]*(?: |$)/

export const dataSettings: Options = {
  unsafe,
  handlers: {
    image,
    link: Object.assign(link, {peek: () => '['}),
    text
  }
}

function text({value}: Text, _: unknown, state: State, info: Info): string {
  return state
    .safe(value, {...info, encode})
    .replaceAll(/\\.|&#x\w+;/g, (found) => friendlier[found] ?? found)
}

function link(
  node: Link,
  parent: Parents | undefined,
  state: State,
  info: Info
): string {
  const shown = toString(node)
  const isBare =
    node.data?.isBare && standsApart(parent, state) && plainAddress.test(shown)
  return isBare ? shown : writeLink(node, state, info)
}

function image(node: Image, _: unknown, state: State, info: Info): string {
  const value = node.alt?.replaceAll(/\s/g, ' ') ?? ''
  const alt: Text = {type: 'text', value}
  return '!' + writeLink({...node, type: 'link', children: [alt]}, state, info)
}

function writeLink(node: Link, state: State, info: Info): string {
  const {title, url} = node
  const exit = state.enter('label')
  const inBrackets = {...info, before: '[', after: ']'}
  const label = state.containerPhrasing(node, inBrackets)
  exit()
  const words = title ? ` "${escapeTitle(title.replaceAll(/\s/g, ' '))}"` : ''
  return `[${label}](${escapeDestination(url)}${words})`
}

/** Whether the node that is being written has only spaces and punctuation beside it. */
function standsApart(
  parent: Parents | undefined,
  {indexStack}: State
): boolean {
  if (parent?.type !== 'paragraph') return false
  const index = indexStack.at(-1) ?? 0
  const [before, after, next] = [-1, 1, 2].map(
    (by) => parent.children[index + by]
  )
  return (
    (!before ||
      (before.type === 'text' && beforeAddress.test(before.value.slice(-1)))) &&
    (!after ||
      (after.type === 'text' &&
        afterAddress.test(after.value.slice(0, 9) + (next ? '_' : ''))))
  )
}
