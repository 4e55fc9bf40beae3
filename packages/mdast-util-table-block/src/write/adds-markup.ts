// Some nodes have no spelling in Markdown. What is written for them may lose markup, but must never gain any.
import type {Root, RootContent} from 'mdast'
import {findRawTags} from 'table-block/internal'
import {visit} from 'unist-util-visit'

/** Such as `javascript:`. A link to the web does no harm. */
const otherScheme = /^(?!https?:|mailto:)[^#/:?]*:/i

/** Whether `actual` has a tag, or an address of such a scheme, that was only text, code or an attribute in `meant`. */
export function addsMarkup(
  meant: RootContent[],
  actual: RootContent[]
): boolean {
  const known = new Set(listMarkup(meant))
  return listMarkup(actual).some((one) => !known.has(one))
}

function listMarkup(children: RootContent[]): string[] {
  const root: Root = {type: 'root', children}
  const found: string[] = []

  visit(root, (node) => {
    if ('url' in node && otherScheme.test(node.url)) found.push(node.url)
    if (node.type !== 'html') return
    for (const {start, end} of findRawTags(node.value))
      found.push(node.value.slice(start, end).replaceAll(/[\s\\]/g, ''))
  })

  return found
}
