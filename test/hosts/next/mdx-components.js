import Image from 'next/image'
import Link from 'next/link'
import {Table} from './table.js'

export function useMDXComponents() {
  return {
    a: (props) => <Link prefetch={false} {...props} />,
    img: (props) => <Image {...props} loading="eager" />,
    table: (props) => <Table {...props} data-override="table" />,
    td: (props) => <td {...props} data-override="td" />
  }
}
