import createMdx from '@next/mdx'

const withMdx = createMdx({
  options: {
    remarkPlugins: [['remark-table-block', {report: 'fail-build'}]],
    rehypePlugins: ['rehype-table-block']
  }
})

export default withMdx({pageExtensions: ['js', 'jsx', 'ts', 'tsx', 'mdx']})
