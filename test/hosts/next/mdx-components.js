import Image from 'next/image'

export function useMDXComponents() {
  return {
    img: (props) => <Image {...props} loading="eager" />,
    table: (props) => <table {...props} data-override="table" />,
    td: (props) => <td {...props} data-override="td" />
  }
}
