import type {Element} from 'hast'

export function elementsIn({children}: Element): Element[] {
  return children.filter((child) => child.type === 'element')
}
