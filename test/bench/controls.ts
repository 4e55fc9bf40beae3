// Sorting and filtering in Chromium, against the least that any script must ask of the browser.
import assert from 'node:assert/strict'
import {visitPage} from '../support/browser.ts'
import {command} from '../support/command.ts'
import {createFolder} from '../support/install.ts'
import {optionRecords, write} from './documents.ts'
import {median, printTable} from './measure.ts'

export async function controls() {
  const input = write
    .json(optionRecords(5000, 1))
    .replace(':table', ':table sortable filter')
  const folder = createFolder({
    'index.html': (await command('render --standalone', {input})).stdout
  })
  const rounds = []

  await visitPage(folder, '/', async (page) => {
    for (let round = 0; round < 7; round++) {
      // A fresh page, so that each round pays for reading the rows.
      for (const action of ['sort', 'filter']) {
        await page.reload()
        const ours = await page.evaluate(useControls, action)
        await page.reload()
        assert.ok(
          action === 'sort' ? ours.order[0] !== 0 : ours.hidden.length > 0
        )
        rounds.push({
          action,
          ours: ours.time,
          floor: await page.evaluate(doByHand, ours)
        })
      }
    }
  })

  printTable(
    'Sorting and filtering 5,000 rows, with layout',
    ['', 'The script', 'The browser alone', 'Ratio'],
    Object.entries({sort: 'The first sort', filter: 'The first keystroke'}).map(
      ([action, name]) => {
        const [ours, floor] = ['ours', 'floor'].map((key) =>
          median(
            rounds.filter((one) => one.action === action).map((one) => one[key])
          )
        )
        return [
          name,
          `${ours.toFixed(0)} ms`,
          `${floor.toFixed(0)} ms`,
          (ours / floor).toFixed(2)
        ]
      }
    )
  )
}

function useControls(action) {
  const [body] = document.querySelector('table').tBodies
  const places = new Map([...body.rows].map((row, index) => [row, index]))
  const input = document.querySelector('input')
  const button = document.querySelectorAll('button')[2]
  body.getBoundingClientRect()
  const start = performance.now()
  if (action === 'sort') button.click()
  else Object.assign(input, {value: 'k'}).dispatchEvent(new Event('input'))
  body.getBoundingClientRect()
  const time = performance.now() - start
  const rows = [...body.rows]

  return {
    time,
    order: action === 'sort' ? rows.map((row) => places.get(row)) : [],
    hidden: rows.filter((row) => row.hidden).map((row) => places.get(row))
  }
}

function doByHand({order, hidden}) {
  const [body] = document.querySelector('table').tBodies
  const rows = [...body.rows]
  body.getBoundingClientRect()
  const start = performance.now()
  for (const index of order) body.append(rows[index])
  for (const index of hidden) rows[index].hidden = true
  body.getBoundingClientRect()
  return performance.now() - start
}
