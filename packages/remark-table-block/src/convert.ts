import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {attachConverter, type Options} from './attach-converter.js'

export type {Options} from './attach-converter.js'

/** Converts table blocks to and from pipe tables and HTML tables. */
export default function remarkTableBlockConvert(
  this: Processor,
  options: Readonly<Options>
): (tree: Root, file: VFile) => undefined {
  return attachConverter.call(this, options)
}
