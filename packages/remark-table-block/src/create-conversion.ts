import type {Nodes} from 'mdast'
import {gfmTableToMarkdown} from 'mdast-util-gfm-table'
import {tableBlockToMarkdown} from 'mdast-util-table-block'
import {findBlocks} from 'mdast-util-table-block/internal'
import {withCellDefaults} from 'mdast-util-table-block/internal/convert'
import type {Conversion} from 'mdast-util-table-block/internal/convert'
import type {Options as ToMarkdownOptions} from 'mdast-util-to-markdown'
import {createRowNamer, createUsage} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'
import type {FormatOptions} from 'table-block/internal'
import type {VFile} from 'vfile'
import {createHost} from './create-host.js'
import {dataOf, type Parsing} from './processor.js'

export interface Converting
  extends FormatOptions, Pick<Conversion, 'isTextOnly' | 'report'> {
  lossy?: boolean | null | undefined
  bare?: boolean | null | undefined
  /** Further parsers, by name, under which no cell may change. */
  others?: ReadonlyMap<string, Parsing> | undefined
}

/** Lends a processor's syntax and settings, and a document's definitions, to the converters. */
export function createConversion(
  processor: Parsing,
  tree: Nodes,
  file: VFile,
  converting: Converting
): Conversion {
  const tags = createTags(converting)
  const {labels} = findBlocks(tree, tags)
  const hostOf = (parsing: Parsing) => ({
    ...createHost(parsing, file, converting),
    tags,
    labels,
    usage: createUsage()
  })
  const settings: unknown = Reflect.get(processor.data(), 'settings')

  return {
    host: {...hostOf(processor), nameRow: createRowNamer()},
    others: [...(converting.others ?? [])].map(([name, other]) => ({
      ...hostOf(other),
      name
    })),
    settings: withCellDefaults([
      gfmTableToMarkdown(),
      tableBlockToMarkdown(converting),
      ...(dataOf(processor, 'toMarkdownExtensions') as ToMarkdownOptions[]),
      settings ?? {}
    ]),
    lossy: converting.lossy ?? false,
    bare: converting.bare ?? false,
    isTextOnly: converting.isTextOnly,
    report: converting.report
  }
}
