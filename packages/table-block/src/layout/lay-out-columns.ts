import type {Text} from '../read/data.js'
import {isSortable, splitByGroup} from '../shape/model.js'
import type {Column, Table} from '../shape/model.js'
import type {Properties} from '../style/declaration.js'
import {createElement, enclose, spanOf, toProperties} from './element.js'
import type {Element} from './element.js'
import {toMarks} from './marks.js'

/** Widths need `<col>`s, and a `colgroup` scope needs a `<colgroup>` to refer to. */
export function layOutColumnGroups({columns, options}: Table): Element[] {
  if (!columns.some(({width, group}) => width ?? (options.showHeader && group)))
    return []

  return splitByGroup(columns).map((run) =>
    enclose(
      'colgroup',
      run.map(({name, width}) =>
        createElement('col', name, [], toProperties({}, width))
      )
    )
  )
}

/** One row of headings, or two if some columns have a group. */
export function layOutHead(
  table: Table,
  createHeading: (
    text: Text,
    properties: Properties | undefined,
    isMarkdown?: boolean
  ) => Element
): Element {
  const {columns, options} = table
  const runs = splitByGroup(columns)
  const hasTwoRows = runs.some((run) => run[0]?.group && !isHeadless(run))
  const rowSpan = hasTwoRows ? 2 : undefined
  const top: Element[] = []
  const below: Element[] = []

  for (const run of runs) {
    const {align, group, headerStyles} = run[0] ?? {}
    const spanning = {scope: 'colgroup', colSpan: spanOf(run.length)}

    if (!group) {
      for (const column of run) top.push(headingOf(column, rowSpan))
    } else if (isHeadless(run)) {
      const properties = {...spanning, align, rowSpan}
      top.push(createHeading(group, toProperties(properties, headerStyles)))
    } else {
      top.push(createHeading(group, toProperties(spanning)))
      for (const column of run) below.push(headingOf(column))
    }
  }

  const rows = hasTwoRows ? [top, below] : [top]
  return enclose(
    'thead',
    rows.map((cells) => enclose('tr', cells))
  )

  function headingOf(column: Column, span?: number): Element {
    const {align, hasMarkdownName, headerStyles, key, name} = column
    const sorting = isSortable(column, options)
      ? {sortable: true}
      : {sort: undefined}
    const marks = toMarks('column', {...column, ...sorting})
    const own = {scope: 'col', align, rowSpan: span, ...marks}
    const properties = toProperties(own, headerStyles)
    return {...createHeading(name, properties, hasMarkdownName), key}
  }
}

function isHeadless(run: Column[]): boolean {
  return run.every(({showHeader}) => showHeader === false)
}
