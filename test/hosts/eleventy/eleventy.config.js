import tableBlock from 'markdown-it-table-block'

export default function configure(config) {
  config.amendLibrary('md', (md) => md.use(tableBlock, {report: 'fail-build'}))
}
