import assert from 'node:assert/strict'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {definitions} from './property.ts'
import {build, fence} from './render.ts'

/** A parser that the plugin does not recognise gets one plain parse for each cell. */
export function hideParser() {
  const {parser} = this
  this.parser = (text, file) => parser(text, file)
}

/** The block with `rows` is the same with short cuts as with one parse for each cell. */
export function assertSameAsPlain(rows, plugins) {
  const markdown =
    fence('yaml:table', rows.join('\n')) +
    definitions +
    '\n[`c`]: /c\n[*]: /star\n'
  const tuned = build(markdown, {}, unified().use(remarkParse).use(plugins))
  const plain = build(
    markdown,
    {},
    unified().use(remarkParse).use(plugins).use(hideParser)
  )

  assert.deepEqual(tuned.messages.map(String), plain.messages.map(String))
  assert.deepEqual(
    withoutFingerprint(tuned.tree),
    withoutFingerprint(plain.tree)
  )
}

/** The fingerprint follows the order of a node's fields, which means nothing. */
function withoutFingerprint(tree) {
  delete tree.children[0].data?.source
  return tree
}
