import type {Code, RootContent} from 'mdast'
import {
  blockOptions,
  languages,
  readWords,
  translate,
  writeRows
} from 'table-block/internal'
import type {BlockText, Language} from 'table-block/internal'
import {fenceOf} from '../tree/find-blocks.js'
import {setPosition} from '../tree/position.js'
import {writeBlock} from '../write/write-block.js'
import {toValue} from '../write/write-cell.js'
import {acceptLosses, type Conversion} from './conversion.js'
import {readFence, withTypedTags, type BuiltFence} from './read-fence.js'
import {toRows} from './to-sheet.js'

/** Rewrites a block that is in another language than `language`. */
export function convertLanguage(
  node: RootContent,
  language: Language,
  conversion: Conversion
): Code | undefined {
  const {bare, host} = conversion
  const {limits, tags} = host
  const own = tags.languageOf(fenceOf(node)?.lang)
  if (!own || own === language) return
  const source = readFence(node, withTypedTags(conversion, false))
  if (!source?.code) return

  const {meta, value, position} = source.code
  // The next sync would put the file's own text back into a copy.
  const translated = readWords(meta ?? '').has('src')
    ? undefined
    : translate({language: own, meta, value}, language, {bare, limits})
  const {losses, ...text} =
    translated ?? fromNodes(source, language, conversion)
  const to = `A block in ${languages[language].title}`
  if (!acceptLosses(losses, {to, place: position}, conversion)) return
  const lang = tags.tagFor(language)
  return setPosition<Code>(
    {type: 'code', lang, meta: text.meta ?? null, value: text.value},
    position
  )
}

/** With the finished cells, for what only the block's own language can say. */
function fromNodes(
  source: BuiltFence,
  language: Language,
  {bare, host: {tags}}: Conversion
): Omit<BlockText, 'language'> & {losses: string[]} {
  const {block, unseen, writer} = source
  const writeCell = (nodes: RootContent[]) => writer.write(nodes)
  if (!languages[language].separator)
    return {
      ...writeBlock(block, {tags, bare, language, writeCell}),
      losses: unseen
    }

  const {caption, hasHead, rows, losses} = toRows(source, (nodes) =>
    toValue(writeCell(nodes))
  )
  const options: Record<string, string> = hasHead ? {} : {showHeader: 'false'}
  const whole = writeRows(
    rows,
    language,
    caption ? {...options, caption} : options
  )
  const {loss} = blockOptions.table.caption
  if (whole) return {...whole, losses: losses.filter((one) => one !== loss)}
  // A caption that cannot stand on the fence line becomes a last row.
  const sheet = writeRows([...rows, [caption]], language, options)
  return {value: '', ...sheet, losses}
}
