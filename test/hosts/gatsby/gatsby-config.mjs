import remarkFileLines from 'gatsby-remark-table-block/file-lines'
import rehypeTableBlock from 'rehype-table-block'
import remarkTableBlock from 'remark-table-block'

export default {
  plugins: [
    {resolve: 'gatsby-source-filesystem', options: {path: './src/pages'}},
    {
      resolve: 'gatsby-transformer-remark',
      options: {
        plugins: ['gatsby-remark-table-block']
      }
    },
    {
      resolve: 'gatsby-plugin-mdx',
      options: {
        mdxOptions: {
          remarkPlugins: [
            remarkFileLines,
            [remarkTableBlock, {report: 'fail-build'}]
          ],
          rehypePlugins: [rehypeTableBlock]
        }
      }
    }
  ]
}
