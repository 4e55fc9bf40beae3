import {createElement} from 'react'

export default function Badge({children}) {
  return createElement('mark', undefined, children)
}
