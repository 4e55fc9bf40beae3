import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'

/** The Markdown that all commands read: GFM with front matter, and MDX where asked. */
export function createParser(isMdx: boolean) {
  return unified()
    .use(remarkParse)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkGfm)
    .use(isMdx ? [remarkMdx] : [])
}

export function isMdxPath(path: string | undefined): boolean {
  return /\.mdx$/i.test(path ?? '')
}
