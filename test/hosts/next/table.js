'use client'
import enhanceTables from 'rehype-table-block/client'

const enhance = (table) => enhanceTables(table)

export function Table(props) {
  return <table {...props} ref={enhance} />
}
