// Tuning: works out from a parser's extensions which cells can do without it.
import {isObject} from 'mdast-util-table-block/internal/core'
import type {Syntax} from 'mdast-util-table-block/internal/mdast'

type Fields = Record<string, unknown>

const bareUrl = String.raw`@|://|www\.`
const footnote = String.raw`\[\^`

/** These constructs watch common characters, but only match what the pattern does. */
const narrowConstructs: Record<string, string> = {
  emailAutolink: bareUrl,
  protocolAutolink: bareUrl,
  wwwAutolink: bareUrl,
  gfmFootnoteCall: footnote,
  gfmPotentialFootnoteCall: footnote,
  tasklistCheck: footnote
}

/** Tokens of the extensions whose source shows that they keep to their own syntax. */
const familiarToken =
  /^(?:literalAutolink|gfmFootnote|strikethrough|table|taskListCheck|math|directive|mdx|yaml|toml)/
const familiarConstruct =
  /^(?:strikethrough|mathText|mdxJsxTextTag|mdxTextExpression)$/
const directiveCode = '58'
/** What opens their blocks: footnotes, math, directives, front matter, JSX and ESM. */
const familiarOpeners = '[$:+-<{ei'
/** Tokens that plain text, code spans, emphasis and links are made of. */
const coreToken =
  /^(?:codeText|content|data|emphasis|label|lineEnding|link|paragraph|resource|strong|whitespace)/
/** What MDX turns off. No shortcut makes one of these. */
const harmlessToDisable = new Set<unknown>([
  'autolink',
  'codeIndented',
  'htmlFlow',
  'htmlText'
])

/** Gives nothing when an extension could act on any text, so that every cell is parsed. */
export function deriveSyntax(
  micromark: unknown,
  fromMarkdown: unknown
): Syntax | undefined {
  const markers = new Set<string>()
  let isFamiliar = true

  for (const extension of toList(fromMarkdown)) {
    const tokens = [...keysOf(extension.enter), ...keysOf(extension.exit)]
    const transforms = [extension.transforms ?? []].flat()
    // GFM's tables and task lists look at code spans and paragraphs, but only their own.
    const isKnown =
      tokens.some((token) => familiarToken.test(token)) &&
      tokens.every(
        (token) =>
          familiarToken.test(token) || /^(?:codeText|paragraph)$/.test(token)
      )
    const linksBareUrls = isKnown && tokens.includes('literalAutolink')

    if (transforms.length > (linksBareUrls ? 1 : 0)) return
    if (!isKnown && tokens.some((token) => coreToken.test(token))) return
    if (linksBareUrls) markers.add(bareUrl)
    isFamiliar &&= isKnown
  }

  for (const extension of toList(micromark)) {
    if (!keepsToItsMarkers(extension)) return
    isFamiliar &&= blockHooks(extension)
      .flatMap(keysOf)
      .every(
        (code) =>
          code === 'null' ||
          familiarOpeners.includes(String.fromCharCode(Number(code)))
      )

    for (const [code, constructs] of Object.entries(
      isObject(extension.text) ? extension.text : {}
    )) {
      for (const {name} of toList(constructs)) {
        const narrow = narrowConstructs[String(name)]
        // Codes below zero are tabs and line endings, which no shortcut takes.
        if (Number(code) >= 0)
          markers.add(
            narrow ??
              String.raw`\u${Number(code).toString(16).padStart(4, '0')}`
          )
        isFamiliar &&=
          Boolean(narrow) ||
          familiarConstruct.test(String(name)) ||
          code === directiveCode
      }
    }
  }

  const pattern = new RegExp([...markers].join('|') || '(?!)', 'i')
  // One-line cells are parsed after this word.
  return pattern.test('x ') ? undefined : {markers: pattern, isFamiliar}
}

function keepsToItsMarkers(extension: Fields): boolean {
  const atAnyCharacter = (hook: unknown) =>
    isObject(hook) ? toList([hook.null, hook[120]]) : []
  const disabled = isObject(extension.disable)
    ? [extension.disable.null ?? []].flat()
    : []

  return (
    keysOf(extension.string).length === 0 &&
    !keysOf(extension.text).includes('null') &&
    disabled.every((name) => harmlessToDisable.has(name)) &&
    atAnyCharacter(extension.insideSpan).every(
      ({name}) => name === 'strikethrough'
    ) &&
    blockHooks(extension)
      .flatMap(atAnyCharacter)
      .every(({name}) => name === 'table')
  )
}

function blockHooks(extension: Fields): unknown[] {
  return [
    extension.document,
    extension.flow,
    extension.flowInitial,
    extension.contentInitial
  ]
}

function toList(value: unknown): Fields[] {
  if (Array.isArray(value)) return value.flatMap(toList)
  return isObject(value) ? [value] : []
}

function keysOf(value: unknown): string[] {
  return isObject(value) ? Object.keys(value) : []
}
