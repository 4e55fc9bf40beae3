import rehypeTableBlock from 'rehype-table-block'
import remarkTableBlock from 'remark-table-block'

export default {
  title: 'Workshop',
  url: 'https://example.com',
  baseUrl: '/',
  presets: [
    [
      'classic',
      {
        docs: {
          beforeDefaultRemarkPlugins: [
            [remarkTableBlock, {report: 'fail-build'}]
          ],
          rehypePlugins: [rehypeTableBlock]
        },
        theme: {customCss: require.resolve('rehype-table-block/base.css')}
      }
    ]
  ]
}
