// Works out from a parser's extensions which cells can do without it.
import type {Syntax} from 'mdast-util-table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {
  addressMarker,
  knownExtensions,
  strikeMarker,
  type KnownExtension
} from './known-extensions.js'

type Fields = Record<string, unknown>

/** What one extension means for the short cuts. */
interface Finding {
  markers: string[]
  isFamiliar: boolean
}

/** A construct, with the character at which it is tried. None: it is tried at any. */
interface Hooked {
  character: string | undefined
  known: KnownExtension | undefined
}

/** Tokens that text, code spans, tags, emphasis, links and lists are made of. */
const coreToken =
  /^(?:character|codeText|content|data|emphasis|escape|htmlText|label|lineEnding|link|list|paragraph|resource|strong|whitespace)/
/** One-line cells are parsed after this word. */
const lead = 'x '
const knownOpeners = knownExtensions.map(({openers}) => openers).join('')
const harmlessToDisable = new Set<unknown>(
  knownExtensions.flatMap(({disables}) => disables ?? [])
)

/** Judging costs more than a small table does, and a processor's extensions stay the same from page to page. */
const judged = new WeakMap<
  unknown[],
  {extensions: unknown[]; syntax: Syntax | undefined}
>()

/** Gives nothing when an extension could act on any text, so that every cell is parsed. */
export function deriveSyntax(
  micromark: unknown[],
  fromMarkdown: unknown[]
): Syntax | undefined {
  const extensions = [...micromark, ...fromMarkdown]
  const known = judged.get(micromark)
  if (
    known?.extensions.length === extensions.length &&
    known.extensions.every((one, index) => one === extensions[index])
  )
    return known.syntax

  const syntax = judge(micromark, fromMarkdown)
  judged.set(micromark, {extensions, syntax})
  return syntax
}

function judge(
  micromark: unknown[],
  fromMarkdown: unknown[]
): Syntax | undefined {
  const findings = [
    ...toList(fromMarkdown).map(judgeHandlers),
    ...toList(micromark).map(judgeConstructs)
  ]
  if (!findings.every((finding) => finding !== undefined)) return

  const sources = new Set(findings.flatMap(({markers}) => markers))
  const markers = new RegExp([...sources].join('|') || '(?!)', 'i')
  if (markers.test(lead)) return
  const isFamiliar = findings.every((finding) => finding.isFamiliar)
  const linksAddresses = isFamiliar && sources.has(addressMarker)
  const strikes = isFamiliar && sources.has(strikeMarker)
  return {markers, isFamiliar, linksAddresses, strikes}
}

/** For an extension of `mdast-util-from-markdown`. */
function judgeHandlers(extension: Fields): Finding | undefined {
  const tokens = [...keysOf(extension.enter), ...keysOf(extension.exit)]
  const known = knownExtensions.find(
    (one) =>
      tokens.some((token) => one.tokens.test(token)) &&
      tokens.every((token) => one.tokens.test(token) || token === one.borrows)
  )
  const transforms = [extension.transforms ?? []].flat()

  if (transforms.length > (known?.hasTransform ? 1 : 0)) return
  if (!known && tokens.some((token) => coreToken.test(token))) return
  return {
    markers: known?.hasTransform && known.marker ? [known.marker] : [],
    isFamiliar: known !== undefined
  }
}

/** For an extension of micromark. */
function judgeConstructs(extension: Fields): Finding | undefined {
  const {contentInitial, disable, document, flow, flowInitial} = extension
  const inline = hooked(extension.text)
  const blocks = [document, flow, flowInitial, contentInitial].flatMap(hooked)
  const disabled = isObject(disable) ? [disable.null ?? []].flat() : []
  const actsAnywhere = ({character, known}: Hooked) =>
    !known && (character === undefined || lead.startsWith(character))

  if (hooked(extension.string).length > 0) return
  if (inline.some(({character}) => character === undefined)) return
  if (hooked(extension.insideSpan).some(actsAnywhere)) return
  if (blocks.some(actsAnywhere)) return
  if (!disabled.every((name) => harmlessToDisable.has(name))) return

  return {
    markers: inline.map(
      ({character = '', known}) => known?.marker ?? escape(character)
    ),
    isFamiliar:
      inline.every(({known}) => known) &&
      blocks.every(({character = ''}) => knownOpeners.includes(character))
  }
}

function hooked(hook: unknown): Hooked[] {
  return Object.entries(isObject(hook) ? hook : {}).flatMap(
    ([code, constructs]) => {
      const character = code === 'null' ? undefined : toCharacter(Number(code))
      return toList(constructs).map(({name}) => ({
        character,
        known: knownExtensions.find((one) =>
          typeof name === 'string'
            ? one.constructs?.includes(name)
            : character !== undefined && one.unnamedAt === character
        )
      }))
    }
  )
}

/** micromark has codes below zero for line endings, and for a tab and its width. */
function toCharacter(code: number): string {
  return code < -2 ? '\n' : code < 0 ? '\t' : String.fromCharCode(code)
}

function escape(character: string): string {
  return String.raw`\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

function toList(value: unknown): Fields[] {
  if (Array.isArray(value)) return value.flatMap(toList)
  return isObject(value) ? [value] : []
}

function keysOf(value: unknown): string[] {
  return isObject(value) ? Object.keys(value) : []
}
