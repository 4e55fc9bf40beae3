import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified, type PluggableList} from 'unified'
import {remarkDocusaurusSyntax} from './docusaurus-syntax.js'
import {remarkSkipLongFences} from './skip-long-fences.js'

const mdx = [remarkMdx, remarkDocusaurusSyntax]
const extras = [remarkDirective, remarkMath]

/** The syntaxes that sites commonly read a page with, the plainest first. All have GFM and front matter. */
const plugins = {
  GFM: [],
  'GFM with directives and math': extras,
  MDX: mdx,
  'MDX with directives and math': [...extras, ...mdx]
} satisfies Record<string, PluggableList>

export type SyntaxName = keyof typeof plugins
export type PageParser = ReturnType<typeof createParser>

export function createParser(syntax: SyntaxName) {
  return unified()
    .use(remarkParse)
    .use(remarkSkipLongFences)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkGfm)
    .use(plugins[syntax])
}

/** The ways in which sites read the cells of a table. */
export const cellParsers = [
  {isMdx: false, own: [remarkGfm]},
  {isMdx: true, own: [remarkGfm, ...mdx]},
  {isMdx: true, own: mdx}
].flatMap(({isMdx, own}) =>
  [false, true].map((hasMath) => ({
    isMdx,
    hasMath,
    parser: unified()
      .use(remarkParse)
      .use(own)
      .use(hasMath ? [remarkMath] : [])
  }))
)

/** What a site may read a file as. Many sites read `.md` as MDX. */
export function syntaxesFor(isMdx: boolean): SyntaxName[] {
  const all = Object.keys(plugins) as SyntaxName[]
  return all.filter((name) => !isMdx || name.startsWith('MDX'))
}
