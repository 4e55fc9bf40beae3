import createMdx from '@next/mdx'

const withMdx = createMdx({
  options: {
    remarkPlugins: [
      'remark-frontmatter',
      'remark-gfm',
      ['remark-table-block', {report: 'log'}]
    ],
    rehypePlugins: [
      'rehype-table-block',
      'rehype-highlight',
      'rehype-mdx-import-media'
    ]
  }
})

export default withMdx({
  images: {unoptimized: true},
  output: 'export',
  pageExtensions: ['js', 'mdx'],
  trailingSlash: true
})
