// An edit must not change what an alias shows. So first, the aliases that it would touch get the value itself.
import {spellInFlow} from '../languages/yaml/quote-yaml.js'
import {Budget} from '../options/limits.js'
import type {Range} from '../problems/problem.js'
import type {Anchor, Data} from '../read/data.js'
import {toCellValue, writeFlow} from './cell-value.js'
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
  const budget = new Budget(undefined)
  // On one line, which fits wherever an alias does.
  const inline = (alias: Data, lead = '') => ({
    start: alias.start,
    end: alias.end,
    text: lead + writeFlow(toCellValue(alias, budget), spellInFlow, true)
  })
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
      if (isLost) edits.push(inline(alias))
      return !isLost
    })
    if (heir && !isChanged) continue

    // An anchor that nothing uses would be read as text.
    edits.push(dropAnchor(anchor, outline))
    if (heir) edits.push(inline(heir, others[0] && `&${anchor.name} `))
  }

  return edits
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
