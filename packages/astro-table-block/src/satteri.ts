import type {MdastPluginDefinition, PluginFactoryContext} from 'satteri'
import {checkOptions, checks, type AdapterOptions} from 'table-block/internal'
import {createBuilder} from './satteri-build.js'
import {createFinisher} from './satteri-finish.js'

export type Options = AdapterOptions

/** An entry for Sätteri's `mdastPlugins` that builds and styles table blocks, and serves the other tables. */
export default function satteriTableBlock(
  options?: Readonly<Options> | null
): (document: PluginFactoryContext) => MdastPluginDefinition[] {
  checkOptions('astro-table-block', options, checks.adapter)
  const build = createBuilder(options ?? {})
  const finish = createFinisher(options ?? {})
  return (document) =>
    [build(document), finish(document)].filter((one) => one !== undefined)
}
