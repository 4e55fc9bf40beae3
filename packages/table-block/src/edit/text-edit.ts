import {applyEdits, type TextEdit} from '../read/apply-edits.js'
import type {TableText} from '../shape/shape-fence.js'

export type {TextEdit}

export interface Edited {
  value: string
  /** The words of the fence line, which may name a column too. */
  meta: string | null | undefined
  /** What leads from the old `value` to the new one, in order. Offsets are those in the old one. */
  edits: TextEdit[]
}

/** Puts edits in the order of the text, and cuts each down to what it changes. */
export function tidyEdits(
  source: string,
  edits: readonly TextEdit[]
): TextEdit[] {
  return edits
    .flatMap((edit) => narrow(source, edit) ?? [])
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
}

/** An edit with a negative range changes the fence line, which counts as the line before offset 0. Gives the other `edits` too. */
export function applyToBlock(
  {meta, value}: Pick<TableText, 'meta' | 'value'>,
  all: TextEdit[]
): Edited {
  const top = (meta?.length ?? 0) + 1
  const words = all.flatMap(({start, end, text}) =>
    start < 0 ? {start: start + top, end: end + top, text} : []
  )
  const edits = tidyEdits(
    value,
    all.filter(({start}) => start >= 0)
  )
  return {
    value: applyEdits(value, edits),
    meta: meta && applyEdits(meta, tidyEdits(meta, words)),
    edits
  }
}

/** The edits that do to `source` what `first` and then `second` do. Those that overlap or touch become one. */
export function composeEdits(
  source: string,
  first: readonly TextEdit[],
  second: readonly TextEdit[]
): TextEdit[] {
  if (first.length === 0 || second.length === 0) return [...first, ...second]
  const result = applyEdits(applyEdits(source, first), second)
  const edits: TextEdit[] = []
  const kept = findKept(second)
  /** Where the last text that both steps keep ends: in `source`, and in `result`. */
  let [from, to] = [0, 0]
  let index = 0

  for (const early of findKept(first)) {
    for (let late = kept[index]; late; late = kept[++index]) {
      // These two count in the text between the steps.
      const start = Math.max(early.start + early.shift, late.start)
      const end = Math.min(early.end + early.shift, late.end)

      if (start < end) {
        const text = result.slice(to, start + late.shift)
        edits.push({start: from, end: start - early.shift, text})
        from = end - early.shift
        to = end + late.shift
      }

      if (end < late.end) break
    }
  }

  return edits.filter(({start, end, text}) => start < end || text)
}

/** The ranges between `edits`, each with how far those move it. */
function findKept(edits: readonly TextEdit[]) {
  let last = {start: 0, end: Infinity, shift: 0}
  const kept = [last]

  for (const {start, end, text} of edits) {
    last.end = start
    const shift = last.shift + text.length - (end - start)
    kept.push((last = {start: end, end: Infinity, shift}))
  }

  return kept
}

function narrow(
  source: string,
  {start, end, text}: TextEdit
): TextEdit | undefined {
  const most = Math.min(end - start, text.length)
  let head = 0
  let tail = 0
  while (head < most && source[start + head] === text[head]) head++
  if (head === most && end - start === text.length) return
  if (head > 0 && isInside(source, start + head)) head--
  while (
    tail < most - head &&
    source[end - tail - 1] === text[text.length - tail - 1]
  )
    tail++
  if (tail > 0 && isInside(source, end - tail)) tail--
  return {
    start: start + head,
    end: end - tail,
    text: text.slice(head, text.length - tail)
  }
}

/** Editors have no place between the halves of a line ending, or of an emoji. */
function isInside(source: string, offset: number): boolean {
  return /^(?:\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])/.test(
    source.slice(offset - 1, offset + 1)
  )
}
