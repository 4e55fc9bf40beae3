import remarkFileLines from 'gatsby-remark-table-block/file-lines'
import rehypeTableBlock from 'rehype-table-block'
import remarkGfm from 'remark-gfm'
import remarkTableBlock from 'remark-table-block'

export default {
  plugins: [
    {resolve: 'gatsby-source-filesystem', options: {path: './src/pages'}},
    'gatsby-plugin-sharp',
    {
      resolve: 'gatsby-transformer-remark',
      options: {
        plugins: [
          {resolve: 'gatsby-remark-table-block', options: {report: 'log'}},
          'gatsby-remark-images',
          'gatsby-remark-prismjs'
        ]
      }
    },
    {
      resolve: 'gatsby-plugin-mdx',
      options: {
        gatsbyRemarkPlugins: ['gatsby-remark-images', 'gatsby-remark-prismjs'],
        mdxOptions: {
          remarkPlugins: [
            remarkGfm,
            remarkFileLines,
            [remarkTableBlock, {report: 'log'}]
          ],
          rehypePlugins: [rehypeTableBlock]
        }
      }
    }
  ]
}
