import type {RootContent} from 'mdast'
import {isJsx, toDeclaration, tryToRead} from 'table-block/internal'
import {childrenOf} from '../../tree/content.js'
import {replaceInBlock} from '../../tree/replace-nodes.js'
import {toMarkdownNode} from './to-markdown-node.js'

export function nameOfJsx(node: RootContent): string | undefined {
  return isJsx(node) ? String(node.name) : undefined
}

/** An element's attributes as HTML has them. One that only running it could tell is `undefined`. */
export function attributesOfJsx(
  node: RootContent
): Record<string, string | undefined> {
  return Object.fromEntries(
    (isJsx(node) ? node.attributes : []).map(({name, value}) => {
      if (!name) return ['...', undefined]
      const key = name === 'className' ? 'class' : name.toLowerCase()
      return value && typeof value === 'object'
        ? [key, readExpression(value.value, key === 'style')]
        : [key, value ?? '']
    })
  )
}

function readExpression(source: string, isStyle: boolean): string | undefined {
  const [data] = tryToRead(source, 'js')
  if (!isStyle) return data?.type === 'text' ? data.value : undefined
  if (data?.type !== 'mapping') return
  const declarations: string[] = []

  for (const [key, {value}] of data.entries) {
    const declaration =
      value.type === 'text' ? toDeclaration(key, value.value) : undefined
    if (!declaration || 'fault' in declaration) return
    declarations.push(`${declaration.property}: ${declaration.value}`)
  }

  return declarations.join('; ')
}

/** Turns JSX that only says what Markdown can, such as `<b>`, into that Markdown. */
export function liftSimpleJsx(given: RootContent): RootContent {
  const node = replaceInBlock(given, (child) => [liftSimpleJsx(child)])
  const type: string = node.type
  if (type !== 'mdxJsxTextElement') return node
  const attributes = attributesOfJsx(node)
  if (Object.values(attributes).includes(undefined)) return node
  const name = nameOfJsx(node) ?? ''
  return toMarkdownNode(name, attributes, childrenOf(node)) ?? node
}
