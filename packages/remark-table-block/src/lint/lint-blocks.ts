import type {Root} from 'mdast'
import {
  buildBlocks,
  fenceOf,
  findBlocks,
  type Host,
  type TaggedCode
} from 'mdast-util-table-block/internal'
import {
  languageOf,
  quote,
  quoteYaml,
  type Observer,
  type Reading
} from 'table-block/internal'
import {SKIP, visit} from 'unist-util-visit'
import type {VFileMessage} from 'vfile-message'
import {findMisspelledKeys} from './find-misspelled.js'

/** Builds each block afresh, whether or not the main plugin has, and keeps only the messages. */
export function lintBlocks(
  tree: Root,
  host: Omit<Host, 'labels'>,
  standardYaml: boolean
): VFileMessage[] {
  const blocks: TaggedCode[] = []

  visit(tree, (node) => {
    const code = fenceOf(node)
    const language = languageOf(code?.lang, host.tags)
    if (code && language) blocks.push({code, language})
    return code || node.type === 'paragraph' ? SKIP : undefined
  })

  const observe = (warn: Reading['warn']): Observer => ({
    records: (records) => findMisspelledKeys(records, warn),
    cutShort(comment, fix) {
      const reason =
        'YAML reads the rest of this line as a comment, so the value is cut short. To show it, put the whole value in quotes; to keep it a comment, put two spaces before the `#`.'
      warn('hash-comment', reason, comment, fix)
    },
    typedText(text) {
      if (!standardYaml) return
      const reason = `Other YAML parsers refuse or misread ${quote(text.value)}. ${text.kind === 'document' ? 'Write `|` after its key, and the value on the lines below.' : 'Put it in quotes.'}`
      const isOneLine = text.kind === 'typed' && text.lineOffsets
      warn(
        'nonstandard-yaml',
        reason,
        text,
        isOneLine ? quoteYaml(text.value, text.start) : undefined
      )
    }
  })
  const {labels} = findBlocks(tree, host.tags)
  return buildBlocks(blocks, {
    ...host,
    labels,
    observe,
    rendersOnly: true
  }).flatMap(({messages}) => messages)
}
