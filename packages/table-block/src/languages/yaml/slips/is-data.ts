// Tells nested YAML from Markdown, for the rule in `bare-document.ts`. Data with a fault in it
// counts as data, so that the parser names the fault.
import {readFenceMarks} from '../../../page-marks.js'
import {isComment, isItem, skip, type Line} from '../../split-lines.js'
import {findKey, isWholeNode, opensNode} from '../yaml-line.js'

/** A value that has no `|`. */
export interface BareValue {
  /** Its lines. The first may be the rest of its key's line. */
  lines: Line[]
  startsOnKeyLine: boolean
  /** Whether a record of the block has this key in the column of the value's own. */
  isSiblingKey: (key: string) => boolean
}

const unspacedKey = /^\p{L}[\p{L}\p{N}_ ]{0,30}:[^\s/:*_]/u
const task = /^- \[[ xX]\] /

export function isData({
  lines: all,
  startsOnKeyLine,
  isSiblingKey
}: BareValue): boolean {
  const lines = all.filter((line) => !isComment(line))
  const [first, ...others] = lines
  if (!first || /^\s/.test(first.text) || opensNode(first.text)) return true
  if (others.length === 0 && isWholeNode(first.text)) return true
  if (outsideFences(lines).slice(1).some(isMisplacedKey)) return true
  if (startsOnKeyLine)
    return others.every((line) => !isItem(line) && keyOf(line) !== undefined)
  if (isItem(first)) return isDataList(lines, first.indent)
  return isPair(first) && isMapping(lines, first.indent)

  /** Nested data may well repeat the keys of its table. */
  function isMisplacedKey(line: Line): boolean {
    const key = keyOf(line)
    return (
      key !== undefined &&
      isSiblingKey(key) &&
      (startsOnKeyLine || !first || !isPair(first))
    )
  }
}

function isMapping(lines: Line[], indent: number): boolean {
  const own = lines.filter((line) => line.indent <= indent && !isItem(line))
  const strays = own.filter(
    (line) => !isPair(line) && !/^[\]}]/.test(line.text)
  )
  if (strays.length > 0) return strays.some(({text}) => unspacedKey.test(text))

  // `Do this:` above a list is a sentence, and `Sizes:` is a key.
  const [first, second] = lines
  if (!first || !second || own.length > 1) return true
  if (isItem(second) && !first.text.endsWith(':')) return false
  const isSentence =
    first.text.endsWith(':') &&
    (first.text.includes(' ') || second.isAfterBlank)
  if (!isSentence) return true
  return isItem(second)
    ? hasRecords(lines.slice(1), second.indent)
    : isPair(second) || opensNode(second.text) || isWholeNode(second.text)
}

function isDataList(lines: Line[], indent: number): boolean {
  if (hasRecords(lines, indent)) return true

  // An item that is only wrapped needs no help.
  return lines.every((line, index) => {
    if (line.indent <= indent) return isItem(line) && !task.test(line.text)
    const before = lines[index - 1]
    const followsKey = before && isItem(before) && isPair(skip(before, 1))
    return (
      !followsKey &&
      !line.isAfterBlank &&
      !/^(?:[*+-] |\d+[.)] |```|~~~)/.test(line.text)
    )
  })
}

/** Whether some item has two keys, another's key, or other syntax of YAML's own. */
function hasRecords(lines: Line[], indent: number): boolean {
  const keys = new Set<string>()
  /** The column of the present item's key. */
  let column: number | undefined

  return outsideFences(lines).some((line) => {
    if (line.indent > indent || !isItem(line)) {
      return (
        column !== undefined &&
        line.indent >= column &&
        (isPair(line) || unspacedKey.test(line.text))
      )
    }

    const item = skip(line, 1)
    const key = findKey(item.text)
    column = key && item.indent
    if (!key)
      return (
        !item.text ||
        isItem(item) ||
        opensNode(item.text) ||
        isWholeNode(item.text)
      )
    if (keys.has(key.name)) return true
    keys.add(key.name)
    return opensNode(skip(item, key.colon + 1).text)
  })
}

function outsideFences(lines: Line[]): Line[] {
  let opening: string | undefined

  return lines.filter(({text}) => {
    const wasInside = opening !== undefined
    if (!opening) opening = readFenceMarks(text)?.marks
    else if (text.startsWith(opening)) opening = undefined
    return !wasInside
  })
}

function isPair(line: Line): boolean {
  return keyOf(line) !== undefined || /^[:?](?: |$)/.test(line.text)
}

function keyOf({text}: Line): string | undefined {
  return /^(?:[*+-]|\d+[.)]) /.test(text) ? undefined : findKey(text)?.name
}
