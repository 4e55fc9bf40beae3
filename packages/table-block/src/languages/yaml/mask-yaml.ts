import {applyEdits, type TextEdit} from '../../read/apply-edits.js'
import type {Reading, Text} from '../../read/data.js'
import {checkSpaces} from './explain-yaml.js'
import {parseYaml} from './parse-yaml.js'
import {hasBlocks, readBareDocument} from './slips/bare-document.js'
import {maskHashes} from './slips/hash-as-text.js'
import {isComment, isItem, skip, splitLines, type Line} from '../split-lines.js'
import {
  findKey,
  isBlank,
  isValidValue,
  opensNode,
  skipProperties,
  splitPair
} from './yaml-line.js'

/** What the parser gets in the place of a key or a value. */
interface Mask extends TextEdit {
  /** What it hides, if that is more than the rest of a line. */
  document?: Text
}

const oddSpace = /^(?:[-:?] +)*-?[^\S ]/
const documentMarker = /^(?:---|\.\.\.)(?:[\t ]+|$)/

/**
 * Overwrites each key and value that YAML would reject or misread, such as `[a](b)`, with
 * as many letters. One parse then reads the block, and all offsets stay true. The `masks` go by theirs.
 */
export function maskYaml(
  source: string,
  {budget, isDataFile}: Reading
): {masked: string; masks: Map<number, Mask>} {
  const withHashes = isDataFile ? source : maskHashes(source)
  const lines = splitLines(withHashes)
  const masks = new Map<number, Mask>()
  /** The column of the key or dash that the next value belongs to. */
  let parent = -1
  /** Whether lines indented past `parent` are the rest of a value. */
  let inValue = false
  let placedKeys: Set<string> | undefined
  let aliases: Set<string> | undefined
  let index = 0

  for (let line = lines[0]; line; line = lines[++index]) scanLine(line)
  return {masked: applyEdits(withHashes, [...masks.values()]), masks}

  function scanLine(line: Line): void {
    if (line.indent === 0 && documentMarker.test(line.text)) {
      parent = -1
      inValue = !isBlank(line.text.replace(documentMarker, ''))
      return
    }

    if ((inValue && belongsToValue(line)) || isComment(line)) return
    if (line.indent === 0 && /^%(?:YAML|TAG) /.test(line.text)) return

    const {column, item, key, value: rest} = splitPair(line)
    parent = column ?? parent
    checkSpaces(oddSpace, line.text, line.start)
    if (!key) checkSpaces(/^[^"':[{]+:\u00A0/, item.text, item.start)
    else if (!key.isValid) mask(item.start, 'x'.repeat(key.name.length))

    inValue = !isBlank(rest.text)
    if (column !== undefined && maskDocument(rest, key !== undefined)) return
    if (!inValue) return
    if (isFoldedDocument(rest)) mask(rest.start, '|')

    const isValid = isValidValue(rest.text, {
      hasKey: key !== undefined,
      continues,
      isValidFlow: (flow) => !parseYaml(flow, budget, rest.start).error
    })
    if (!isValid && parent !== -1)
      mask(rest.start, 'x'.repeat(rest.text.length))
  }

  function mask(start: number, text: string): void {
    masks.set(start, {start, end: start + text.length, text})
  }

  /** `>` would run paragraphs and the items of a list together. Markdown folds the lines of each by itself. */
  function isFoldedDocument({text}: Line): boolean {
    if (isDataFile || text[0] !== '>' || !opensNode(text)) return false
    return hasBlocks(linesBelow(false), source)
  }

  function maskDocument(rest: Line, hasKey: boolean): boolean {
    const next = lines[index + 1]
    if (!next || next.indent < parent || (inValue && next.indent === parent))
      return false
    if (opensNode(rest.text)) return false
    const below = linesBelow(hasKey && !inValue)
    const first = below.find((line) => !isComment(line))
    if (!first) return false
    // Records, and the parts of a block, are no cells.
    const isStructure =
      !inValue &&
      (parent === 0 || !hasKey) &&
      (isItem(first) || findKey(first.text))
    if (isStructure) return false

    const document = readBareDocument(
      {
        lines: inValue ? [skipUsedAnchor(rest), ...below] : below,
        startsOnKeyLine: inValue,
        isSiblingKey: (key) =>
          (placedKeys ??= findPlacedKeys(lines)).has(`${parent} ${key}`)
      },
      source
    )
    if (!document) return false
    // The first character becomes a space, since a list may stand in its key's column.
    const {start, end} = document
    const text = ' '.padEnd(end - start, 'x')
    masks.set(start + 1, {start, end, text, document})
    index += below.length
    inValue = true
    return true
  }

  /** All the lines of the present value but its first, or none if a comment parts them. */
  function linesBelow(mayBeList: boolean): Line[] {
    const belongs = (line: Line | undefined) =>
      line !== undefined &&
      (line.indent > parent ||
        (mayBeList && line.indent === parent && isItem(line)))
    let end = index + 1
    while (belongs(lines[end])) end++
    let after = end
    for (let line = lines[after]; line && isComment(line); line = lines[after])
      after++
    return belongs(lines[after]) ? [] : lines.slice(index + 1, end)
  }

  function skipUsedAnchor(line: Line): Line {
    const [, name] = /^&(\S+)/.exec(line.text) ?? []
    if (name) aliases ??= new Set(source.match(/(?<=\*)[^\s,[\]{}]+/g))
    if (name && !aliases?.has(name)) return line
    return skip(line, line.text.length - skipProperties(line.text).length)
  }

  function belongsToValue({indent, text}: Line): boolean {
    return indent > parent || (indent === parent && /^[\]}]/.test(text))
  }

  function continues(mark?: string): boolean {
    for (let next = index + 1, line = lines[next]; line; line = lines[++next]) {
      if (!isComment(line) || (mark && line.text.includes(mark)))
        return belongsToValue(line)
    }

    return false
  }
}

/** Each key, after its column. */
function findPlacedKeys(lines: Line[]): Set<string> {
  return new Set(
    lines.flatMap((line) => {
      const {item, key} = splitPair(line)
      return key ? `${item.indent} ${key.name}` : []
    })
  )
}
