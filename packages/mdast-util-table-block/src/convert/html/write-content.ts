import type {ElementContent} from 'hast'
import type {RootContent} from 'mdast'
import {readsJsx} from '../../cells/parse-cell.js'
import {replaceNodes} from '../../tree/replace-nodes.js'
import {sourceIn} from '../../write/respell.js'
import {isSame} from '../../write/signature.js'
import {CellWriter, readCell, type Written} from '../../write/write-cell.js'
import type {Conversion} from '../conversion.js'
import {readContent, type ContentReading} from './read-content.js'

/** Gives a cell's nodes with their Markdown, in the plainest spelling that reads the same. */
export function createContentWriter({host, others, settings}: Conversion) {
  const setup = {settings, parser: host, spell: sourceIn(host.source)}
  const plain = new CellWriter(setup)
  // Text that was literal in HTML must not become math or a directive on a site that has those.
  const unsafe = [
    {character: '$', inConstruct: 'phrasing' as const},
    {character: ':', after: String.raw`[:\w]`, inConstruct: 'phrasing' as const}
  ]
  const strict = new CellWriter({...setup, settings: {...settings, unsafe}})
  const stricter = others.filter((syntax) => !readsJsx(syntax))

  return (
    children: ElementContent[],
    reading: Omit<ContentReading, 'keepsTags'>
  ): {nodes: RootContent[]; written: Written} => {
    const nodes = readContent(children, {...reading, keepsTags: false})
    const isLiteral = !children.some(reading.markdownOf)
    const written = plain.write(
      nodes,
      ({value, isDocument}) =>
        !isLiteral ||
        !/[$:]/.test(value) ||
        stricter.every((syntax) =>
          isSame(nodes, readCell(value, isDocument, syntax))
        )
    )
    if (written.isFaithful) return {nodes, written}

    const attempt = (given: RootContent[]) => {
      const guarded = replaceNodes(given, breakAutolinks)
      return {nodes: guarded, written: strict.write(guarded)}
    }
    const second = attempt(nodes)
    return second.written.isFaithful
      ? second
      : attempt(readContent(children, {...reading, keepsTags: true}))
  }
}

/** GFM links a URL however it is escaped. Only a comment inside it keeps it text. */
function breakAutolinks(node: RootContent): RootContent[] | undefined {
  if (node.position || node.type === 'link') return [node]
  if (node.type !== 'text') return

  return node.value
    .split(
      /(?<=\bhttps?)(?=:\/\/)|(?<=\bwww)(?=\.)|(?<=[\w+.-])(?=@[\w-]+\.\w)/i
    )
    .flatMap((value, index): RootContent[] => [
      ...(index > 0 ? [{type: 'html', value: '<!---->'} as const] : []),
      {type: 'text', value}
    ])
}
