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
          beforeDefaultRemarkPlugins: [[remarkTableBlock, {report: 'log'}]],
          rehypePlugins: [rehypeTableBlock]
        },
        theme: {customCss: require.resolve('rehype-table-block/base.css')}
      }
    ]
  ]
}
