// Loads the files that a comment or a fence names.
import type {Code} from 'mdast'
import {createMessage} from 'mdast-util-table-block/internal'
import {languages, readWords, tryToRead} from 'table-block/internal'
import type {Point, Position, Tags} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {isGlob} from '../../files.js'
import {dataKindOf, expectedNames} from './data-kind.js'
import {loadData, type DataAccess} from './load-data.js'
import {loadReferenced} from './load-referenced.js'
import {readFile} from './read-file.js'
import type {DataPart} from './read-plain.js'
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
  const first = await loadParts(src, named, request, loading)
  if (!first) return
  if (fence && named.has('path')) {
    const reason = `\`path\` is ignored. ${needsComments('It')}`
    loading.report(createMessage('warning', 'invalid-option', reason, place))
  }

  const text = yaml?.text ?? ''
  const secondSrc = findSecondSource(text)
  let second: Order['second']

  if (secondSrc !== undefined) {
    second = await loadParts(secondSrc, new Map(), request, loading)
    if (!second) return
  }

  const offset = text ? loading.sources.add(text, undefined, yaml) : Infinity
  return {...first, second, words, yaml: {text, offset}}
}

async function loadParts(
  src: string,
  words: ReadonlyMap<string, string>,
  request: Request,
  {access, report, sources, tags}: Loading
): Promise<
  Pick<Order, 'isForeign' | 'isMany' | 'parts' | 'referenced'> | undefined
> {
  checkSource(src, request, tags)
  const {files, isMany} = await loadData(src, access)
  if (request.fence && isMany) throw new Error(needsComments('A glob'))
  const others =
    words.get('flatten') === 'schema' ? await loadReferenced(files, access) : []
  const parts: DataPart[] = []

  for (const one of [...files, ...others]) {
    const file = new VFile({path: one.path, value: ''})

    try {
      const part = readFile(one, words.get('encoding'), isMany, file)
      parts.push({...part, offset: sources.add(part.text, file)})
    } catch (error) {
      if (!(error instanceof VFileMessage)) throw error
      report(error, file)
      return
    }
  }

  const referenced = parts.splice(files.length)
  return {
    parts,
    referenced,
    isMany,
    isForeign: files.some(({kind}) => !kind.language)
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
