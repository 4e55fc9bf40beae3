import rehypeTableBlock from 'rehype-table-block'
import remarkTableBlock from 'remark-table-block'

export default {
  title: 'Workshop',
  url: 'https://example.com',
  baseUrl: '/',
  trailingSlash: true,
  future: {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}},
  presets: [
    [
      'classic',
      {
        docs: {
          routeBasePath: '/',
          beforeDefaultRemarkPlugins: [[remarkTableBlock, {report: 'log'}]],
          rehypePlugins: [rehypeTableBlock]
        }
      }
    ]
  ]
}
