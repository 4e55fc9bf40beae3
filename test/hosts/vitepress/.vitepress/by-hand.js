import tableBlock from 'markdown-it-table-block'

export default {
  markdown: {
    config(md) {
      md.use(tableBlock)
    }
  }
}
