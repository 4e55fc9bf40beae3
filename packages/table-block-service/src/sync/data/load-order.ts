// Loads the files that a comment or a fence names.
import {createMessage} from 'mdast-util-table-block/internal'
import {readWords, tryToRead, type Tags} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {childOf, isSheet} from 'table-block/internal/records'
import {VFileMessage} from 'vfile-message'
import {isGlob} from '../../files.js'
import type {Region} from '../page/find-regions.js'
import {dataKindOf, expectedNames} from './data-kind.js'
import type {DataAccess} from './load-data.js'
import {loadParts, type Parts} from './load-parts.js'
import type {Sources} from './sources.js'

/** What a pair of comments asks for. */
export interface Order extends Parts {
  /** What `with` names. */
  second?: Parts | undefined
  words: string
  /** The options below the words. */
  yaml: {text: string; offset: number}
}

const needsComments =
  'needs a pair of `table-block` comments, since a fence is a copy of one whole file. With `to=block`, they hold a fence.'

/** Adds each file, and then the options, to `sources`. Gives nothing if a file has an error, and throws if one cannot be had. */
export async function loadOrder(
  {fence, words, yaml}: Region,
  access: DataAccess,
  sources: Sources,
  tags: Tags
): Promise<Order | undefined> {
  const named = Object.fromEntries(readWords(words))
  const text = yaml?.text ?? ''
  // A fault in the options is reported when they are read as a whole.
  const [options] = text.includes('with') ? tryToRead(text, 'yaml') : []
  const lender = childOf(childOf(options, 'with'), 'src')

  try {
    const first = await load(named.src ?? '', named)
    if (fence && first.isMany) throw new Error(`A glob ${needsComments}`)
    const reason = `\`path\` is ignored. It ${needsComments}`
    if (fence && 'path' in named)
      sources.report(
        createMessage('warning', 'invalid-option', reason, undefined)
      )
    const second =
      lender?.type === 'text' ? await load(lender.value, {}) : undefined
    const offset = text ? sources.add(text, undefined, yaml) : Infinity
    return {...first, second, words, yaml: {text, offset}}
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    sources.report(error, sources.opening)
    return undefined
  }

  function load(src: string, given: Record<string, string>) {
    checkSource(src)
    if (fence) checkTag(src, fence.lang, tags)
    return loadParts(src, given, access, sources)
  }
}

function checkSource(src: string): void {
  if (!src) throw new Error('Missing `src`, the path of the data file.')
  if (/^(?:[a-z][\d+.a-z-]+:|\/\/)/i.test(src))
    throw new Error(`${quote(src)} is a URL. Only files are read.`)
  if (!dataKindOf(src) && !isGlob(src))
    throw new Error(
      `${quote(src)} is no data file, ${expectedNames}. Put a path with spaces in quotes. For the files of a folder, write a glob.`
    )
}

function checkTag(src: string, tag: string | null | undefined, tags: Tags) {
  const [kind, tagged] = [dataKindOf(src), tags.languageOf(tag)]
  if (kind === 'page') throw new Error(`Front matter ${needsComments}`)
  if (kind === 'toml') throw new Error(`TOML ${needsComments}`)
  if (kind && tagged && isSheet(tagged) !== isSheet(kind))
    throw new Error(
      `The fence is tagged as ${tagged}, but ${quote(src)} is ${kind}. Write \`${tags.tagFor(kind)}\`.`
    )
}
