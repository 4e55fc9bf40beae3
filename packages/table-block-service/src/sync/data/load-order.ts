// Loads the files that a comment or a fence names.
import type {Code} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {languages, readWords, tryToRead} from 'table-block/internal'
import type {Point, Position, Tags} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {isGlob} from '../../files.js'
import {dataKindOf, expectedNames} from './data-kind.js'
import type {DataAccess} from './load-data.js'
import {loadParts, type Parts} from './load-parts.js'
import type {Order} from './shape-data.js'
import type {Sources} from './sources.js'

/** What a comment or a fence line says. */
interface Request {
  words: string
  /** The options below a comment's words. */
  yaml?: (Point & {text: string}) | undefined
  fence?: Code | undefined
  place: Position
}

export interface Loading {
  access: DataAccess
  tags: Tags
  /** Gets the text of each file, and then that of the options. */
  sources: Sources
  /** Hears of a problem, with its data file if it is not in the page. */
  report: (message: VFileMessage, file?: VFile) => void
}

/** Gives nothing if a file has an error, which it reports. Throws if a file cannot be had. */
export async function loadOrder(
  request: Request,
  loading: Loading
): Promise<Order | undefined> {
  const {fence, place, words, yaml} = request
  const named = readWords(words)
  const src = named.get('src') ?? ''
  const first = await loadSource(
    src,
    Object.fromEntries(named),
    request,
    loading
  )
  if (!first) return
  if (fence && named.has('path')) {
    const reason = `\`path\` is ignored. ${needsComments('It')}`
    loading.report(createMessage('warning', 'invalid-option', reason, place))
  }

  const text = yaml?.text ?? ''
  const secondSrc = findSecondSource(text)
  let second: Order['second']

  if (secondSrc !== undefined) {
    second = await loadSource(secondSrc, {}, request, loading)
    if (!second) return
  }

  const offset = text ? loading.sources.add(text, undefined, yaml) : Infinity
  return {...first, second, words, yaml: {text, offset}}
}

async function loadSource(
  src: string,
  words: Record<string, string>,
  request: Request,
  {access, report, sources, tags}: Loading
): Promise<Parts | undefined> {
  checkSource(src, request, tags)
  let last: VFile | undefined

  try {
    const loaded = await loadParts(src, words, access, sources, (file) => {
      last = file
    })
    if (request.fence && loaded.isMany) throw new Error(needsComments('A glob'))
    return loaded
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    report(error, last)
    return undefined
  }
}

/** The file that `with` names. A fault in the options is reported when they are read as a whole. */
function findSecondSource(yaml: string): string | undefined {
  let [data] = yaml.includes('with') ? tryToRead(yaml, 'yaml') : []
  for (const key of ['with', 'src'])
    data = data?.type === 'mapping' ? data.entries.get(key)?.value : undefined
  return data?.type === 'text' ? data.value : undefined
}

function checkSource(src: string, {fence}: Request, tags: Tags): void {
  if (!src) throw new Error('Missing `src`, the path of the data file.')
  if (/^(?:[a-z][\d+.a-z-]+:|\/\/)/i.test(src))
    throw new Error(`${quote(src)} is a URL. Only files are read.`)
  const kind = dataKindOf(src)
  if (!kind && !isGlob(src))
    throw new Error(
      `${quote(src)} is no data file, ${expectedNames}. Put a path with spaces in quotes. For the files of a folder, write a glob.`
    )
  if (!fence || !kind) return
  const {language, title = ''} = kind
  if (!language) throw new Error(needsComments(title))
  const tagged = tags.languageOf(fence.lang) ?? language
  if (!languages[tagged].separator !== !languages[language].separator)
    throw new Error(
      `The fence is tagged as ${tagged}, but ${quote(src)} is ${language}. Write \`${tags.tagFor(language)}\`.`
    )
}

function needsComments(what: string): string {
  return `${what} needs a pair of \`table-block\` comments, since a fence is a copy of one whole file. With \`to=block\`, they hold a fence.`
}
