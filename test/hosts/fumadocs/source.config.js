import {defineConfig, defineDocs} from 'fumadocs-mdx/config'
import rehypeTableBlock from 'rehype-table-block'
import tableBlock from 'remark-table-block/fumadocs'

export const docs = defineDocs({dir: 'content/docs'})

export default defineConfig({
  mdxOptions: {
    remarkPlugins: (theirs) => [
      [tableBlock, {report: 'fail-build'}],
      ...theirs
    ],
    rehypePlugins: [rehypeTableBlock]
  }
})
