// Our readers keep each scalar as it is typed. In a data file, it also has the value that YAML gives it, and so JSON.
import {Document, isScalar, type ScalarTag} from 'yaml'
import {childrenOf, type Data, type Text} from '../../read/data.js'
import {toParsed} from '../../read/parsed.js'

export function parseScalars(documents: Data[]): Data[] {
  const tags = new Document().schema.tags.filter(
    (tag): tag is ScalarTag => tag.default === true && tag.test !== undefined
  )
  // An alias is the same object as its anchor, and is visited once.
  const collections = new Set(documents)

  for (const collection of collections)
    for (const child of childrenOf(collection))
      if (child.type === 'text') parseScalar(child, tags)
      else collections.add(child)

  return documents
}

function parseScalar(text: Text, tags: ScalarTag[]): void {
  const {end, start, value} = text
  // Quotes or a tag make it longer than its value, and a string.
  if (end - start !== value.length) return
  const result = tags
    .find(({test}) => test?.test(value))
    ?.resolve(value, () => {}, {intAsBigInt: true})
  if (result !== undefined)
    text.parsed = toParsed(isScalar(result) ? result.value : result, value)
}
