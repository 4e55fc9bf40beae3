import type {RootContent} from 'mdast'
import {checkOptions, checks} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {FormatOptions, Language} from 'table-block/internal'
import {writeNodes, type Conversion, type Converted} from './conversion.js'
import {convertLanguage} from './convert-language.js'
import type {Target} from './find-targets.js'
import {convertFromHtml} from './html/from-html.js'
import {convertToHtml} from './html/to-html.js'
import {convertToBlock} from './pipe/convert-to-block.js'
import {convertToTable} from './pipe/convert-to-table.js'

export interface ConvertRequest extends FormatOptions {
  /** `'block'`: pipe tables become table blocks. `'table'`: the other way. `'html'`: blocks become HTML tables. */
  to: 'block' | 'table' | 'html'
  /** With `to: 'block'`: `'block'` rewrites blocks in `language`, and leaves other tables. Default: `'table'`. */
  from?: 'block' | 'table' | null | undefined
  /** The language of new blocks. Default: `'yaml'`. */
  language?: Language | null | undefined
  /** With `to: 'block'`: HTML and JSX tables become blocks too. Default: `false`. */
  html?: boolean | null | undefined
  /** Write YAML with no quotes that our reader does not need. Default: `false`. */
  bare?: boolean | null | undefined
  /** Convert only the pipe tables that have a wider line than this. Default: all. */
  maxPipeWidth?: number | null | undefined
  /** Convert even what the other form cannot hold. Default: `false`. */
  lossy?: boolean | null | undefined
  /** Do not pad the columns of new pipe tables. Default: `false`. */
  compact?: boolean | null | undefined
}

/** Gives nothing for a target that the request is not about, or that has to stay. */
export function convertTarget(
  {nodes: [node], position, run}: Target,
  request: ConvertRequest,
  conversion: Conversion
): Converted | undefined {
  if (!node) return
  if (request.to === 'html') return convertToHtml(node, conversion)
  if (request.to === 'table')
    return convertToTable(node, request.compact ?? false, conversion)
  const language = request.language ?? 'yaml'
  let result: RootContent | RootContent[] | undefined

  if (request.from === 'block')
    result = convertLanguage(node, language, conversion)
  else if (run) result = convertFromHtml(run, position, language, conversion)
  else if (node.type === 'table')
    result = convertToBlock(node, language, conversion)

  const nodes = result && [result].flat()
  return nodes && {nodes, write: () => writeNodes(nodes, conversion)}
}

const requestChecks = {
  ...checks.format,
  to: checks.oneOf(['block', 'table', 'html']),
  html: checks.flag,
  language: checks.language,
  from: checks.oneOf(['block', 'table']),
  bare: checks.flag,
  maxPipeWidth: checks.count,
  lossy: checks.flag,
  compact: checks.flag
} satisfies Record<keyof ConvertRequest, unknown>

/** Throws a `TypeError` that names a wrong option. With `isMixed`, those that are not for converting are dropped, as a configuration has them. */
export function checkRequest(
  given: ConvertRequest,
  isMixed = false
): ConvertRequest {
  const isOwn = ([name]: [string, unknown]) =>
    Object.hasOwn(requestChecks, name)
  const request = isMixed
    ? {to: given.to, ...Object.fromEntries(Object.entries(given).filter(isOwn))}
    : given
  const owner = 'remark-table-block/convert'
  checkOptions(owner, request, requestChecks)
  if (!request?.to)
    throw new TypeError(
      `${owner}: Missing option \`to\`, expected 'block', 'table' or 'html'`
    )
  // Fails now, and not at the first table, if the language has no tag.
  if (request.to === 'block')
    createTags(request).tagFor(request.language ?? 'yaml')
  return request
}
