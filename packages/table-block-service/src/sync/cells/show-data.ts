// Makes the cells of a table show data that is not trusted, and do nothing else.
import {parseGfm, type Host} from 'mdast-util-table-block/internal'
import {parseCell, toBlocks} from 'mdast-util-table-block/internal/convert'
import {toString} from 'mdast-util-to-string'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {BlockError, createScanner, createText} from 'table-block/internal'
import type {Element, Reading, Slot, Text} from 'table-block/internal'
import {quote} from 'table-block/internal/basics'
import {checkCells, mayAct, type Checking} from './check-cells.js'
import {cellsOf, hasDollar, slotsIn} from './slots.js'
import {writeValue} from './write-value.js'

export interface Showing extends Checking {
  /** Whether a text comes from a data file, and not from the comment. */
  isData: (text: Text) => boolean
  writeValue: NonNullable<Reading['writeValue']>
  warn: Reading['warn']
}

const remedy =
  'Mend the value, or add `trusted` to the comment if only you write this file.'
/** A quote before a scheme, as typed or as a link's target encodes it. */
const quotedUrl = /^(?:["'‘“„«]|%22|%27|%C2%AB|%E2%80%9\w)+https?:/
const scanReferences = createScanner({
  linkReference: String.raw`(?<![\w\]])\[(?<text>[^[\]]{1,999})\]\[(?<label>[^[\]]{0,999})\]`
})

export function createValueWriter(
  {labels, tags}: Host,
  warn: Reading['warn']
): Showing['writeValue'] {
  /** Real tables repeat their values. These were rewritten by the default rule, with no warning. */
  const known = new Map<string, string>()

  return (text, markdown, place) => {
    let isReusable = markdown === undefined && !place
    const refuse = (what: string) => {
      const reason = `${what} is left out, since data may not have it. ${remedy}`
      isReusable = false
      warn('unsafe', reason, text)
    }
    const written =
      (isReusable && known.get(text.value)) ||
      writeValue(text, {labels, markdown, place, refuse, tags})
    if (isReusable && written !== text.value) known.set(text.value, written)
    return written
  }
}

/** A fence is a copy of a file's text, so nothing in it can be made text. */
export function refuseActive(table: Element, checking: Checking): void {
  const [{active, cell} = {}] = checkCells(cellsOf(table), checking)
  if (!cell) return
  throw new BlockError(
    'unsafe',
    `${active ? `This cell has ${quote(active)}, which` : 'The markup of this cell'} would act on a page that copies the file into a fence. Add \`trusted\` to the fence line if only you write this file, or use a pair of comments with \`to=block\`, which shows data as text.`,
    cell
  )
}

export function showData(table: Element, showing: Showing): void {
  const {isData, warn, writeValue: write} = showing
  /** The cells with data that may act, by whether a template has had a hand in them. */
  const made: Element[] = []
  const ours: Element[] = []

  for (const cell of cellsOf(table)) {
    const list = cell.slot?.text.isMade ? made : ours
    let hasData = false

    for (const slot of slotsIn(cell)) {
      const {asksForMarkdown, isMarkdown, text} = slot
      hasData ||= Boolean(text.isMade) || isData(text)
      if (text.isMade || asksForMarkdown) warnOfReferences(text, showing)
      if (!text.isMade && isData(text))
        fill(slot, write(text, isMarkdown && asksForMarkdown))
    }

    if (hasData && (!cell.slot || mayAct(cell.slot) || hasDollar(cell.slot)))
      list.push(cell)
  }

  escapeLoneDollars([...made, ...ours])
  const refused = [
    ...checkCells(made, showing),
    ...checkCells(ours, {...showing, isAllOurs: true})
  ]

  for (const {active, cell} of refused) {
    const text = createText(slotsIn(cell).map(toShown).join('\n'), cell)
    const cause = !active
      ? 'its markup would reach out of it'
      : active.endsWith(':') && !active.startsWith('[')
        ? `a URL from data may not start with ${quote(active)}`
        : `data may not give it ${quote(active)}`
    warn(
      'unsafe',
      `This cell is written as plain text, since ${cause}. ${quotedUrl.test(active ?? '') ? 'Its URL has stray quotes around it. Take them away.' : remedy}`,
      cell
    )
    cell.children = []
    cell.slot = {text, isMarkdown: true, depth: 1}
    fill(cell.slot, write(text, false))
  }
}

function fill(slot: Slot, markdown: string): void {
  const {text} = slot
  slot.isMarkdown = true
  // With `isMade`, each of its nodes has the place of the whole value.
  if (markdown !== text.value || text.kind === 'document')
    slot.text = {...createText(markdown, text), isMade: true}
}

/** Without GFM, a pipe table is one paragraph, and math that opens in one cell can end in the code or the tags of another. */
function escapeLoneDollars(cells: Element[]): void {
  const withDollar = cells.flatMap(slotsIn).filter(hasDollar)
  // A list or a table in a cell is written with tags.
  const isNearTags =
    withDollar.some(({text}) => /[<`]/.test(text.value)) ||
    cells.some((cell) => !cell.slot && slotsIn(cell).some(hasDollar))
  if (!isNearTags) return

  for (const slot of withDollar)
    if (/^[^$\\`]*\$[^$`]*$/.test(slot.text.value))
      fill(slot, slot.text.value.replace('$', '\\$&'))
}

/** The text of a cell, in which its tags show. */
function toShown({isMarkdown, text: {kind, value}}: Slot): string {
  if (!isMarkdown) return value
  const nodes = parseCell(
    {value, isDocument: kind === 'document', locate: () => undefined},
    {parse: parseGfm, labels: new Set()}
  )
  return toBlocks(nodes)
    .map((node) => toString(node))
    .join('\n')
}

function warnOfReferences(text: Text, {conversion, warn}: Showing): void {
  if (!text.value.includes('][')) return

  for (const token of scanReferences(text.value)) {
    if (token.type !== 'linkReference') continue
    const label = token.groups.label || token.groups.text || ''
    const isDefined =
      conversion.host.labels.has(normalizeIdentifier(label)) ||
      text.value.includes(`[${label}]:`)
    if (!isDefined)
      warn(
        'column-rule',
        `The page does not define the reference ${quote(label)}, so this shows as text. Add a line \`[${label}]: …\` with its URL.`,
        text
      )
  }
}
