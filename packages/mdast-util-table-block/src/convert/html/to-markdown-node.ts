import type {Properties} from 'hast'
import type {RootContent} from 'mdast'
import {withChildren} from '../../tree/content.js'

const wrappers: Record<string, 'delete' | 'emphasis' | 'strong' | undefined> = {
  b: 'strong',
  del: 'delete',
  em: 'emphasis',
  i: 'emphasis',
  s: 'delete',
  strong: 'strong'
}

/** The Markdown for an inline element, if there is any that says just the same. */
export function toMarkdownNode(
  name: string,
  properties: Properties,
  children: RootContent[]
): RootContent | undefined {
  const hasOnly = (...names: string[]) =>
    Object.keys(properties).every((key) => names.includes(key))
  const {alt, href, src} = properties
  const title = properties.title ? String(properties.title) : null
  const type = Object.hasOwn(wrappers, name) ? wrappers[name] : undefined
  const [first, second] = children

  if (type && first && hasOnly())
    return withChildren({type, children: []}, children)
  if (name === 'br' && hasOnly()) return {type: 'break'}
  if (name === 'code' && first?.type === 'text' && !second && hasOnly())
    return {type: 'inlineCode', value: first.value}
  if (name === 'a' && typeof href === 'string' && hasOnly('href', 'title'))
    return withChildren(
      {type: 'link', url: href, title, children: []},
      children
    )
  const isImage = name === 'img' && hasOnly('alt', 'src', 'title')
  if (isImage && typeof src === 'string' && typeof alt === 'string')
    return {type: 'image', url: src, alt, title}
  return undefined
}
