import withTableBlock from 'vitepress-plugin-table-block'

export default withTableBlock({title: 'Workshop'})
