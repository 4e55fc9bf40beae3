// Data that was not written as Markdown can look like markup, which would make it vanish:
//
//   Type: List<String>
//   Source: |
//     [1]: Smith
import type {Text} from '../read/data.js'
import {escapeLooseTags} from './loose-tags.js'

const definitionStart = /^( {0,3}\[[^\n[\]]+\]):/

/** Escapes loose tags, and a value that is nothing but definitions. */
export function keepAsText(text: Text, escapeTags = escapeLooseTags): Text {
  let value = escapeTags(text.value)
  if (text.kind === 'document' && !text.isMade) value = escapeDefinitions(value)
  return value === text.value ? text : {...text, value}
}

function escapeDefinitions(value: string): string {
  if (!definitionStart.test(value)) return value
  const lines = value.split('\n')
  return lines.every((line) => !line.trim() || definitionStart.test(line))
    ? lines.map((line) => line.replace(definitionStart, '$1\\:')).join('\n')
    : value
}
