// The changes of `editBlock` for many rows at once, since that reads the block twice for each.

import type {BlockText} from '../shape/shape-fence.js'
import {applyPlan, type Edited} from './apply-plan.js'
import {planRows, type WantedRow} from './arrange-rows.js'
import {toCells, type EditOptions} from './edit-block.js'
import {EditError} from './edit-error.js'
import {checkPlace, type Plan} from './plan.js'
import {readBlock} from './read-block.js'
import {planSetCell} from './set-cells.js'
import {composeEdits} from './text-edit.js'

export function insertRows(
  block: BlockText,
  at: number,
  rows: ReadonlyArray<Readonly<Record<string, string>> | readonly string[]>,
  {limits}: EditOptions = {}
): Edited {
  return applyPlan(
    block,
    (outline) => {
      const old: WantedRow[] = [...outline.rows.keys()]
      checkPlace('row', at, old.length + 1)
      return planRows(outline, [
        ...old.slice(0, at),
        ...rows.map((cells) => toCells(cells, outline)),
        ...old.slice(at)
      ])
    },
    limits
  )
}

export function deleteRows(
  block: BlockText,
  at: number,
  count: number,
  {limits}: EditOptions = {}
): Edited {
  return applyPlan(
    block,
    (outline) => {
      for (const row of [at, at + count - 1])
        checkPlace('row', row, outline.rows.length)
      return planRows(outline, [...outline.rows.keys()].toSpliced(at, count))
    },
    limits
  )
}

/** Sets the cells of a rectangle that starts at `row` and `column`. Rows are added where the block has too few. */
export function fillRange(
  block: BlockText,
  {row, column}: {row: number; column: number},
  texts: ReadonlyArray<readonly string[]>,
  options: EditOptions = {}
): Edited {
  const {columns, rows} = readBlock(block, options)
  const width = texts.reduce((most, {length}) => Math.max(most, length), 0)
  const keys = columns.slice(column, column + width).map(({key}) => key)
  const [own, added] = [
    texts.slice(0, rows.length - row),
    texts.slice(rows.length - row)
  ]
  let result: Edited = {value: block.value, meta: block.meta, edits: []}

  const apply = (change: (text: BlockText) => Edited) => {
    const next = change({...block, value: result.value, meta: result.meta})
    result = {
      ...next,
      edits: composeEdits(block.value, result.edits, next.edits)
    }
  }

  if (keys.length < width)
    throw new EditError(
      'no-column',
      `These cells need ${width} columns, and there is room for ${keys.length} from here. Insert columns first, or start further back.`
    )

  // Two cells of one record could need the same edit, so each round takes one column.
  for (const [index, key] of keys.entries())
    apply((text) =>
      applyPlan(
        text,
        (outline) =>
          joinPlans(
            own.flatMap(
              (cells, offset) =>
                planSetCell(outline, row + offset, key, cells[index] ?? '') ??
                []
            )
          ),
        options.limits
      )
    )

  const records = added.map((cells) =>
    Object.fromEntries(keys.map((key, index) => [key, cells[index] ?? '']))
  )
  if (records.length > 0)
    apply((text) => insertRows(text, rows.length, records, options))
  return result
}

function joinPlans(plans: Plan[]): Plan | undefined {
  if (plans.length === 0) return
  return {
    changed: plans.flatMap(({changed = []}) => changed),
    expect: (grid) => plans.forEach((plan) => plan.expect(grid)),
    write: (editing) => ({
      edits: plans.flatMap((plan) => plan.write(editing).edits)
    })
  }
}
