import {readFileSync} from 'node:fs'
import {findBlocks} from 'mdast-util-table-block/internal'
import {markdownToMdast} from 'satteri'
import type {AdapterOptions} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'

const remedy =
  'Its table blocks stay code, since `mdx()` has a processor or plugins of its own, or `extendMarkdownConfig: false`. Remove that option, or add our plugins to that processor: `remark-table-block/satteri` to `mdastPlugins`, or `remark-table-block` and `remark-table-block/rehype` to those of unified.'

/** A Vite plugin that warns of MDX that was compiled without us. No integration can reach that processor. */
export function watchMdx(
  options: AdapterOptions,
  warn: (text: string) => void
) {
  const tags = createTags(options)

  const seen = new Set<string>()

  return {
    name: 'astro-table-block',
    enforce: 'post' as const,
    transform(code: string, path: string): void {
      if (!/^[^\0?]+\.mdx$/.test(path) || seen.has(path)) return
      if (/class(?:Name)?\\?"?(?:=|: )\\?"table-block/.test(code)) return
      const source = readFileSync(path, 'utf8')
      if (
        !tags.mayBeIn(source) ||
        findBlocks(markdownToMdast(source), tags).blocks.length === 0
      )
        return
      seen.add(path)
      if (options.report === 'throw') throw new Error(`${path}: ${remedy}`)
      warn(`${path}: ${remedy}`)
    }
  }
}
