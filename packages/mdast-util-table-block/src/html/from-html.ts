import type {Element} from 'hast'
import type {Code, RootContent} from 'mdast'
import {
  languageOf,
  quote,
  type Language,
  type Position
} from 'table-block/internal'
import type {Conversion} from '../convert/conversion.js'
import {buildBlocks} from '../expand/build-blocks.js'
import type {TableBlock} from '../tree/nodes.js'
import {dataRows, layOut} from '../write/grid.js'
import {writeBlock} from '../write/write-block.js'
import type {Written} from '../write/write-cell.js'
import {checkLimits} from './check-limits.js'
import {cleanOffice, officeMarks} from './clean-office.js'
import {findDifferences} from './find-differences.js'
import {fitTable} from './fit-table.js'
import {parseTable, Refusal} from './parse-table.js'
import {readTable} from './read-table.js'
import {createContentWriter} from './write-content.js'

export interface FromHtml {
  code: Code
  block: TableBlock
  losses: string[]
}

/** Writes one HTML table as a fence, and reads that back to see what it lost. Throws a `Refusal` if it cannot. */
export function fromHtml(
  nodes: RootContent[],
  language: Language,
  conversion: Conversion,
  {
    place,
    clipboard
  }: {place?: Position | undefined; clipboard?: string | undefined} = {}
): FromHtml {
  const {host} = conversion
  const {table: typed, losses, markdownOf} = parseTable(nodes)
  checkLimits(typed, place, conversion)
  const html =
    clipboard ??
    nodes.map((node) => (node.type === 'html' ? node.value : '')).join('')
  const [cleaned] =
    clipboard !== undefined || officeMarks.test(html)
      ? cleanOffice([typed], html, markdownOf)
      : []
  const table = cleaned?.type === 'element' ? cleaned : typed
  if (cleaned) losses.add('the styles of an office program')
  const nested = new Map<Element, Code>()
  const writeContent = createContentWriter(conversion)
  const texts = new Map<RootContent[], Written>()
  return {...convert(table, language), losses: [...losses]}

  function convert(
    element: Element,
    wantedLanguage: Language
  ): Omit<FromHtml, 'losses'> {
    const wanted = readTable(element, {contentOf, losses})
    fitTable(wanted)
    const grid = layOut(wanted)
    if ([grid.head, dataRows(grid)].flat(2).length === 0)
      throw new Refusal('It has no cells')

    const code = writeBlock(wanted, {
      tags: host.tags,
      bare: conversion.bare,
      language: wantedLanguage,
      writeCell: (content) =>
        texts.get(content) ?? {value: '', isDocument: false, isFaithful: true}
    })
    const [built] = buildBlocks(
      [{code, language: languageOf(code.lang, host.tags) ?? wantedLanguage}],
      {
        ...host,
        source: undefined,
        // The cells are counted already.
        limits: {...host.limits, cells: Infinity},
        usage: undefined
      }
    )
    const fault = built?.messages.find(({fatal}) => fatal)
    if (fault || built?.node.type !== 'tableBlock')
      throw new Refusal(
        `As a block it would have an error: ${fault?.reason.replace(/\.$/, '')}`
      )

    for (const loss of findDifferences(wanted, built.node)) losses.add(loss)
    return {code, block: built.node}
  }

  function contentOf(cell: Element): RootContent[] {
    const {nodes: content, written} = writeContent(cell, {
      markdownOf,
      // A cell can be read twice, which would double the work at each level.
      readNested(inner) {
        const code = nested.get(inner) ?? convert(inner, 'yaml').code
        nested.set(inner, code)
        return code
      }
    })
    if (!written.isFaithful) losses.add(`the markup of ${quote(written.value)}`)
    texts.set(content, written)
    return content
  }
}
