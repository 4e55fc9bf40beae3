import {existsSync, readFileSync} from 'node:fs'
import type {Code, Root} from 'mdast'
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
    const fences: Code[] = []
    visit(tree, 'code', (node) => void fences.push(node))

    if (fences.length > 0 && file.path && existsSync(file.path)) {
      shiftLines(fences, String(file.value), readFileSync(file.path, 'utf8'))
    }
  }
}
