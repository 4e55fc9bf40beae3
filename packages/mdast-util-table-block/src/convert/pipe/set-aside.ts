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
/** Most cells have no character of any of these. */
const mayNeedNodes = /[^ -%'-\-/-9;=>?A-z]|^ | $/
/** Text that is no Markdown gets escapes, unless it is as plain as this. */
const needsNoEscape = /^(?:[\p{L}\p{N} "%'(),/;?-]|(?<!w)\.){0,9999}$/iu

/**
 * Gives a function that moves those cells of a row to `aside`, and says whether the table still needs
 * the row. What is left has all that could be lost, so the usual checks still decide.
 */
export function setAside(aside: Aside = []): (row: Element) => boolean {
  const describe = ({properties}: Element) =>
    properties && JSON.stringify(properties)
  let usual: Array<string | undefined> | undefined

  return ({children}) => {
    const texts = children.map(({slot}) =>
      slot && isVerbatim(slot) ? slot.text.value : undefined
    )
    // The first row stays, to stand for the alignment and the styles of its columns.
    const isKept =
      !usual ||
      texts.includes(undefined) ||
      children.some((cell, column) => describe(cell) !== usual?.[column])
    usual ??= children.map(describe)

    if (isKept)
      for (const [column, cell] of children.entries())
        if (texts[column] !== undefined) cell.slot = undefined
    aside.push({texts, isKept})
    return isKept
  }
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
  if (isMarkdown && !mayNeedNodes.test(value)) return true
  if (needsNodes.test(value)) return false
  if (!isMarkdown) return needsNoEscape.test(value)
  return (
    !address.test(value) ||
    loneAddress.test(value) ||
    loneCode.test(value) ||
    !address.test(value.replaceAll(link, ''))
  )
}
