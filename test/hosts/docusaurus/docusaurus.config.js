import withTableBlock from 'docusaurus-plugin-table-block'

const config = {
  title: 'Workshop',
  url: 'https://example.com',
  baseUrl: '/',
  presets: [['classic', {docs: {}}]]
}

export default withTableBlock(config)
