import type {Code} from 'mdast'
import {buildBlocks, type Built} from '../expand/build-blocks.js'
import type {Host} from '../expand/host.js'

/** Builds one fence by itself. Gives nothing if its tag is not that of a table block. */
export function buildFence(code: Code, host: Host): Built | undefined {
  const language = host.tags.languageOf(code.lang)
  return language && buildBlocks([{code, language}], host)[0]
}
