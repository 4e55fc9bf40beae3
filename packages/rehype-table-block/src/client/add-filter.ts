import {create, english, type Controls} from './controls.js'
import {holdWidths} from './hold-widths.js'
import type {Group, Unit} from './read-groups.js'

export function addFilter(
  table: HTMLTableElement,
  getGroups: () => Group[]
): Controls {
  const box = create('div', {className: 'table-block-filter'})
  const label = create('label')
  const name = new Text()
  const input = create('input', {type: 'search', oninput: update})
  const status = create('span', {role: 'status'})
  const texts = new Map<Unit, string>()
  const parent = table.parentElement
  let words = english
  let isFiltered = false
  let letGo: (() => void) | undefined

  label.append(name, input)
  box.append(label, status)
  // Inside a wrapper, the box would scroll away with the table.
  const isWrapped =
    parent?.childElementCount === 1 &&
    parent.matches('div') &&
    /auto|scroll/.test(getComputedStyle(parent).overflowX)
  const anchor = isWrapped ? parent : table
  anchor.before(box)

  return {
    translate(given) {
      words = given
      name.data = words.filter
      update()
    },
    remove() {
      input.value = ''
      update()
      box.remove()
    }
  }

  function update(): void {
    const wanted = simplify(input.value).match(/\S+/g) ?? []
    if (!isFiltered && wanted.length === 0) return
    if (!isFiltered) letGo = holdWidths(table)
    isFiltered = wanted.length > 0
    if (!isFiltered) letGo?.()
    const hasImages = table.querySelector('img') !== null
    let shown = 0
    let total = 0

    for (const {body, title, units} of getGroups()) {
      const before = shown

      for (const unit of units) {
        const text =
          texts.get(unit) ??
          simplify(
            [title, ...unit].map((row) => cellTexts(row, hasImages)).join('')
          )
        const matches = wanted.every((word) => text.includes(word))
        texts.set(unit, text)
        total += unit.length
        if (matches) shown += unit.length
        for (const row of unit) row.toggleAttribute('hidden', !matches)
      }

      body.toggleAttribute('hidden', isFiltered && shown === before)
    }

    status.textContent = isFiltered
      ? words.count
          .replace('{shown}', String(shown))
          .replace('{total}', String(total))
      : ''
  }
}

/** React puts no white space between cells. */
function cellTexts(
  row: HTMLTableRowElement | undefined,
  hasImages: boolean
): string {
  let text = ''
  for (let cell = row?.firstElementChild; cell; cell = cell.nextElementSibling)
    text += cell.textContent + ' '
  if (hasImages)
    for (const {alt} of row?.querySelectorAll('img') ?? []) text += alt + ' '
  return text
}

/** What Unicode does not take apart, and what a keyboard has in its place. */
const folded: Record<string, string | undefined> = {
  æ: 'ae',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '„': '"'
}

/** Without case and accents. */
function simplify(text: string): string {
  if (!/[^\n -~]/.test(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .replaceAll(/[\u0300-\u036F\u0591-\u05C7\u064B-\u065F]/g, '')
    .toLowerCase()
    .replaceAll(/[^\n -~]/g, (letter) => folded[letter] ?? letter)
    .normalize()
}
