import type {Root as Hast} from 'hast'
import type {Root} from 'mdast'
import {expandBlocks} from 'mdast-util-table-block/internal'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {createHost} from 'remark-table-block/internal'
import {createTags} from 'table-block/internal/basics'
import {unified} from 'unified'
import type {VFile} from 'vfile'

export const parser = unified()
  .use(remarkParse)
  .use(remarkFrontmatter, ['yaml', 'toml'])
  .use(remarkGfm)
  .freeze()
const converter = unified()
  .use(remarkRehype, {allowDangerousHtml: true})
  .freeze()

/** Builds the blocks of a page, in which a broken record costs only its row. The result is not clean yet. */
export function toHast(tree: Root, file: VFile): Hast {
  expandBlocks(tree, createTags({}), () => ({
    ...createHost(parser, file, {}),
    recovers: true,
    rendersOnly: true
  }))
  return converter.runSync(tree, file)
}
