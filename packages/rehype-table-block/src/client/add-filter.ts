import {create, placeBefore, type Controls} from './controls.js'
import {holdWidths} from './hold-widths.js'
import type {Group, Unit} from './read-groups.js'
import {simplify} from './simplify.js'
import {wordsOf} from './words.js'

export function addFilter(
  table: HTMLTableElement,
  getGroups: () => Group[]
): Controls {
  const box = create('div', {className: 'table-block-filter'})
  const label = create('label')
  const name = new Text()
  // After Back, a browser would fill the box again, and not tell us.
  const input = create('input', {
    type: 'search',
    autocomplete: 'off',
    oninput: update,
    onchange: update
  })
  const status = create('span', {role: 'status', dir: 'auto'})
  const texts = new Map<Unit, string>()
  let words = wordsOf()
  let letGo: (() => void) | undefined

  label.append(name, input)
  box.append(label, status)
  placeBefore(table, box)

  return {
    field: input,
    translate(given) {
      words = given
      name.data = words.filter
      update()
    },
    reveal(row) {
      if (row.closest('[hidden]')) clear()
    },
    remove() {
      clear()
      box.remove()
    }
  }

  function clear(): void {
    input.value = ''
    update()
  }

  function update(): void {
    const wanted = simplify(input.value).match(/\S+/g) ?? []
    const isFiltered = wanted.length > 0
    if (!isFiltered) {
      if (!letGo) return
      letGo()
    }

    letGo = isFiltered ? (letGo ?? holdWidths(table)) : undefined
    const hasImages = Boolean(table.querySelector('img'))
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
        for (const row of unit) row.hidden = !matches
      }

      body.hidden = isFiltered && shown === before
    }

    if (table.tFoot) table.tFoot.hidden = isFiltered && !shown
    // Paper shows this in place of the box.
    status.dataset.filter = `${words.filter}: “${input.value}”. `
    status.textContent = isFiltered
      ? (shown ? words.count : words.none)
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
