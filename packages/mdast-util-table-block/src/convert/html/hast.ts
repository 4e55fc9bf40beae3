import type {Element, ElementContent, Properties} from 'hast'

export function createElement(
  tagName: string,
  children: ElementContent[],
  properties: Properties = {}
): Element {
  return {type: 'element', tagName, properties, children}
}

export function elementsIn({children}: Element): Element[] {
  return children.filter((child) => child.type === 'element')
}
