import type {Code, Root} from 'mdast'
import {useFileLines} from 'mdast-util-table-block/internal'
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
    useFileLines(fences, String(file.value), file.path)
  }
}
