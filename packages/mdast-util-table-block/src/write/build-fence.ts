import type {Code} from 'mdast'
import {buildBlocks, type Built} from '../expand/build-blocks.js'
import type {Host} from '../expand/host.js'

/** Builds one fence by itself. Gives nothing if its tag is not that of a table block. */
export function buildFence(code: Code, host: Host): Built | undefined {
  const language = host.tags.languageOf(code.lang)
  return language && buildBlocks([{code, language}], host)[0]
}

/** The same for a fence that was written for a table of the page, whose cells are counted already. */
export function readBack(code: Code, host: Host): Built | undefined {
  const limits = {...host.limits, cells: Infinity}
  return buildFence(code, {
    ...host,
    limits,
    source: undefined,
    usage: undefined
  })
}
