// Works out from a parser's extensions which cells can do without it.
import type {Syntax} from 'mdast-util-table-block/internal'
import {isObject} from 'table-block/internal/basics'
import {
  addressMarker,
  knownExtensions,
  type KnownExtension
} from './known-extensions.js'

type Fields = Record<string, unknown>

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

/** Gives nothing when an extension could act on any text, so that every cell is parsed. */
export function deriveSyntax(
  micromark: unknown[],
  fromMarkdown: unknown[]
): Syntax | undefined {
  const extensions = toList(micromark)
  const hookedAt = (...hooks: string[]) =>
    extensions.flatMap((one) => hooks.flatMap((name) => listHooked(one[name])))
  const inline = hookedAt('text')
  const blocks = hookedAt('document', 'flow', 'flowInitial', 'contentInitial')
  const disabled = extensions.flatMap(({disable}) =>
    isObject(disable) ? (disable.null ?? []) : []
  )
  const handlers = toList(fromMarkdown).map(judgeHandlers)

  if (hookedAt('string').length > 0) return
  if (inline.some(({character}) => character === undefined)) return
  if ([...blocks, ...hookedAt('insideSpan')].some(actsAnywhere)) return
  if (!disabled.every((name) => harmlessToDisable.has(name))) return
  if (handlers.some(({changesCore}) => changesCore)) return

  const sources = new Set([
    ...handlers.flatMap(({known}) => (known?.hasTransform ? known.marker : [])),
    ...inline.map(
      ({character = '', known}) => known?.marker ?? escape(character)
    )
  ])
  const markers = new RegExp([...sources].join('|') || '(?!)', 'i')
  if (markers.test(lead)) return
  const isFamiliar =
    [...handlers, ...inline].every(({known}) => known) &&
    blocks.every(({character = ''}) => knownOpeners.includes(character))

  return {
    markers,
    isFamiliar,
    linksAddresses: isFamiliar && sources.has(addressMarker)
  }
}

function actsAnywhere({character, known}: Hooked): boolean {
  return !known && (character === undefined || lead.startsWith(character))
}

/** For an extension of `mdast-util-from-markdown`. */
function judgeHandlers({enter, exit, transforms}: Fields) {
  const tokens = toList([enter, exit]).flatMap(Object.keys)
  const known = knownExtensions.find(
    (one) =>
      tokens.some((token) => one.tokens.test(token)) &&
      tokens.every((token) => one.tokens.test(token) || token === one.borrows)
  )
  const changesCore =
    [transforms ?? []].flat().length > (known?.hasTransform ? 1 : 0) ||
    (!known && tokens.some((token) => coreToken.test(token)))
  return {changesCore, known}
}

function listHooked(hook: unknown): Hooked[] {
  return toList(hook)
    .flatMap(Object.entries)
    .flatMap(([code, constructs]: [string, unknown]) => {
      const character = code === 'null' ? undefined : toCharacter(Number(code))
      return toList(constructs).map(({name}) => ({
        character,
        known: knownExtensions.find((one) =>
          typeof name === 'string'
            ? one.constructs?.includes(name)
            : character !== undefined && one.unnamedAt === character
        )
      }))
    })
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
