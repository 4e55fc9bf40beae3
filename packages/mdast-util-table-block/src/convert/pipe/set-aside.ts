// A line of Markdown means the same in a block and in a pipe table. Most cells of a long table can
// therefore go from the one to the other as text, with no nodes, no parsing and no writing.

import type {Element, Slot} from 'table-block/internal'

/** By row of the body: the texts that were taken out, and whether the row is still in the table for the rest. */
export type Aside = Array<{texts: Array<string | undefined>; isKept: boolean}>

/** A pipe needs an escape, and tags, braces and references are looked into. A parser drops the spaces at the edges. */
const needsNodes = /[\p{Cc}<{|]|&(?! )|^\s|\s$/u
/** GFM finds some of these after parsing, and then the text around them is written afresh. */
const address = /@|:\/\/|www\./i
const link =
  /(?<!\\)\[(?:[^[\\\]`]|\\[^`]|`[^[\\\]`]+`){0,999}\]\((?:[^\s()\\`]|\\[()]){0,999}\)/g
const loneCode = /^`[^`]+`$/
const loneAddress =
  /^(?:https?:\/\/[\da-z-]+\.[a-z][\w#%+./=?~-]*|[\da-z][\d.a-z-]*@[\da-z-]+\.[a-z]+)(?<=[\da-z/])$/i
/** Text that is no Markdown gets escapes, unless it is as plain as this. */
const needsNoEscape = /^(?:[\p{L}\p{N} "%'(),/;?-]|(?<!w)\.){0,9999}$/iu

/**
 * Takes those cells out of a table that is one body of equal rows. What is left has all that could
 * be lost, so the usual checks still decide. Gives nothing if it leaves the table as it is.
 */
export function setAside(table: Element): Aside | undefined {
  const [head, body, other] = table.children
  if (
    head?.name !== 'thead' ||
    body?.name !== 'tbody' ||
    other ||
    table.rowIds !== undefined
  )
    return
  const rows = body.children
  const width = rows[0]?.children.length
  const isFlat = ({properties, slot}: Element) =>
    slot &&
    slot.text.kind !== 'document' &&
    !properties?.colSpan &&
    !properties?.rowSpan
  if (
    !rows.every(
      ({children}) => children.length === width && children.every(isFlat)
    )
  )
    return

  // The first row stays, to stand for the alignment and the styles of its columns.
  const usual =
    rows[0]?.children.map(({properties}) => JSON.stringify(properties)) ?? []
  const aside = rows.map(({children}, row) => {
    const texts = children.map(({slot}) =>
      slot && isVerbatim(slot) ? slot.text.value : undefined
    )
    const isKept =
      row === 0 ||
      texts.includes(undefined) ||
      children.some(
        ({properties}, column) =>
          (properties && JSON.stringify(properties)) !== usual[column]
      )

    if (isKept)
      for (const [column, cell] of children.entries())
        if (texts[column] !== undefined) cell.slot = undefined
    return {texts, isKept}
  })

  body.children = rows.filter((_, row) => aside[row]?.isKept)
  return aside
}

/** Gives all the rows of a pipe table, from those that were written for what was left of it. */
export function putBack(
  [head = [], ...written]: string[][],
  aside: Aside
): string[][] {
  let next = 0

  return [
    head,
    ...aside.map(({isKept, texts}) => {
      const own = isKept ? written[next++] : undefined
      return texts.map((text, column) => text ?? own?.[column] ?? '')
    })
  ]
}

function isVerbatim({isMarkdown, text: {value}}: Slot): boolean {
  if (needsNodes.test(value)) return false
  if (!isMarkdown) return needsNoEscape.test(value)
  return (
    !address.test(value) ||
    loneAddress.test(value) ||
    loneCode.test(value) ||
    !address.test(value.replaceAll(link, ''))
  )
}
