// An edit must not change what an alias shows. So first, the aliases that it would touch get the value itself.
import {isPlain, quoteYaml} from '../languages/yaml/quote-yaml.js'
import type {Range} from '../problems/problem.js'
import type {Anchor, Data} from '../read/data.js'
import {writeFlow} from './cell-value.js'
import {columnOf, valueEnd} from './find-parts.js'
import type {Outline} from './outline.js'
import type {TextEdit} from './text-edit.js'

/** What an edit is about to do. */
export interface Risks {
  /** The ranges that it replaces or removes. */
  changed?: Range[]
  /** `true`: a record that holds such a range keeps its aliases, since all records change alike. */
  isForAllRows?: boolean
  /** Whether it would put an alias above its anchor. */
  overtakes?: (alias: Range, anchor: Range) => boolean
}

/** Gives edits that change no value. */
export function unshare(
  outline: Outline,
  {changed = [], isForAllRows, overtakes}: Risks
): TextEdit[] {
  const edits: TextEdit[] = []

  for (const anchor of outline.anchors) {
    const own = {start: anchor.start, end: valueEnd(anchor.data, outline)}
    const isChanged = changed.some(({start, end}) =>
      isForAllRows
        ? start <= anchor.data.start && own.end <= end
        : start <= own.end && own.start <= end
    )
    const [heir, ...others] = anchor.aliases.filter((alias) => {
      const isLost =
        changed.some(
          ({start, end}) => start < alias.end && alias.start < end
        ) || overtakes?.(alias, own)
      if (isLost) edits.push({...alias, text: writeInPlace(alias)})
      return !isLost
    })
    if (heir && !isChanged) continue

    // An anchor that nothing uses would be read as text.
    edits.push(dropAnchor(anchor, outline))
    if (heir)
      edits.push({
        ...heir,
        text: (others.length > 0 ? `&${anchor.name} ` : '') + writeInPlace(heir)
      })
  }

  return edits.map(({start, end, text}) => ({start, end, text}))
}

function dropAnchor({name, start}: Anchor, {text}: Outline): TextEdit {
  const end = start + name.length + 1
  const [after = ''] = /^ +(?=[^\s#])/.exec(text.slice(end, end + 80)) ?? []
  if (after) return {start, end: end + after.length, text: ''}
  // The first key of a record moves up to its dash.
  const [below = ''] =
    text.slice(start - 2, start) === '- '
      ? (/^ *\r?\n +(?=[^\s#])/.exec(text.slice(end, end + 200)) ?? [])
      : []
  const isAligned = columnOf(below.length, below) === columnOf(start, text)
  return below && isAligned
    ? {start, end: end + below.length, text: ''}
    : {start: start - Number(text[start - 1] === ' '), end, text: ''}
}

/** On one line, which fits wherever an alias does. */
function writeInPlace(data: Data): string {
  return writeFlow(
    data,
    (text) => (isPlain(text, 'flow') ? text : quoteYaml(text)),
    true
  )
}
