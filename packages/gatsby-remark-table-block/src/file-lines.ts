import {existsSync, readFileSync} from 'node:fs'
import type {Root} from 'mdast'
import {shiftLines} from 'mdast-util-table-block/internal'
import {visit} from 'unist-util-visit'

/**
 * A remark plugin that gives fences their lines in the file. Gatsby cuts the
 * front matter off before it parses, so messages would point too high.
 */
export default function remarkFileLines() {
  return (
    tree: Root,
    file: {path?: string | undefined; value: unknown}
  ): undefined => {
    let text: string | undefined

    visit(tree, 'code', (node) => {
      text ??=
        file.path && existsSync(file.path)
          ? readFileSync(file.path, 'utf8')
          : ''
      shiftLines([node], String(file.value), text)
    })
  }
}
