import type {Budget} from '../options/limits.js'
import {oddIndentation} from './explain-yaml.js'
import {parseYaml} from './parse-yaml.js'
import {findKey, isBlank, isValidValue} from './yaml-line.js'

export interface MaskedYaml {
  text: string
  /** The length of each mask, by its offset. */
  masks: Map<number, number>
}

const indicators = /^ *(?:[-:?](?: +|$))*/
const oddSpace = /^-?[^\S ]/
const documentMarker = /^(?:---|\.\.\.)(?:[\t ]+|$)/

/**
 * Overwrites each key and value that YAML would reject, such as `[a](b)`, with
 * as many letters. One parse then reads the block, and all offsets stay true.
 */
export function maskYaml(source: string, budget: Budget): MaskedYaml {
  const lines = source.split('\n')
  const masks = new Map<number, number>()
  /** The column of the key or dash that the next value belongs to. */
  let parent = -1
  /** Whether lines indented past `parent` are the rest of a value. */
  let inValue = false
  let offset = 0

  for (const [index, line] of lines.entries()) {
    scanLine(trimEnd(line), index)
    offset += line.length + 1
  }

  return {text: applyMasks(source, masks), masks}

  function scanLine(line: string, index: number): void {
    if (line === '') return

    if (documentMarker.test(line)) {
      parent = -1
      inValue = !isBlank(line.replace(documentMarker, ''))
      return
    }

    if (inValue && belongsToValue(line)) return
    if (/^[\t ]*#|^%(?:YAML|TAG) /.test(line)) return

    const prefix = indicators.exec(line)?.[0] ?? ''
    const dash = prefix.trimEnd().length - 1
    if (dash !== -1) parent = dash
    let column = prefix.length
    let rest = line.slice(column)
    refuseOddSpace(oddSpace, rest, column)

    const key = findKey(rest)

    if (key) {
      if (!key.isValid) masks.set(offset + column, key.length)
      parent = column
      rest = rest.slice(key.colon + 1).replace(/^[\t ]+/, '')
      column = line.length - rest.length
    } else {
      refuseOddSpace(/^[^"':[{]+:\u00A0/, rest, column)
    }

    inValue = !isBlank(rest)
    if (!inValue) return

    const start = offset + column
    const isValid = isValidValue(rest, {
      hasKey: key !== undefined,
      continues: (mark) => continues(index, mark),
      isValidFlow: (flow) => !parseYaml(flow, budget, start).error
    })
    if (!isValid && parent !== -1) masks.set(start, rest.length)
  }

  function belongsToValue(line: string): boolean {
    const indent = line.search(/[^ ]/)
    return (
      indent > parent ||
      (indent === parent && /[\]}]/.test(line.charAt(indent)))
    )
  }

  function continues(index: number, mark: string | undefined): boolean {
    for (let next = index + 1; next < lines.length; next++) {
      const line = trimEnd(lines[next] ?? '')
      const isComment = /^[\t ]*#/.test(line) && !(mark && line.includes(mark))
      if (line === '' || isComment) continue
      return belongsToValue(line)
    }

    return false
  }

  /** `pattern` ends on the character to refuse. */
  function refuseOddSpace(pattern: RegExp, text: string, column: number): void {
    const found = pattern.exec(text)?.[0]
    if (found) {
      throw oddIndentation(found.slice(-1), offset + column + found.length - 1)
    }
  }
}

/** Trims only what YAML takes for white space. */
function trimEnd(line: string): string {
  let end = line.length
  while (end > 0 && ' \t\r'.includes(line.charAt(end - 1))) end--
  return line.slice(0, end)
}

function applyMasks(source: string, masks: Map<number, number>): string {
  let text = ''

  for (const [start, length] of masks) {
    text += source.slice(text.length, start) + 'x'.repeat(length)
  }

  return text + source.slice(text.length)
}
