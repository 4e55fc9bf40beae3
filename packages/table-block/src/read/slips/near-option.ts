// A word on the fence line that is nearly an option would be taken for another plugin's:
//
//   ```csv:table showheader=false
import {fenceKeys, flagWords} from '../../options/block-options.js'
import {quote} from '../../problems/problem.js'
import {countTypos} from '../../problems/suggest.js'

/** The option that a word, which is none, may be meant as. */
export function findNearOption(word: string): string | undefined {
  if (/^headers?=["']?(?:true|false)["']?$/i.test(word)) return 'showHeader'
  const name = word.replace(/[:=].*/, '')
  return fenceKeys.find(
    (option) => countTypos(name, option) <= (option.length > 4 ? 1 : 0)
  )
}

/** In `caption=Hand tools`, the value ends at the space. */
export function explainCutValue(
  name: string,
  after: string
): string | undefined {
  if (!/^(?:caption|columns|keyColumn)$/.test(name)) return
  const [, word] =
    /^ +(\p{Lu}?[\p{Ll}\p{Lo}\d]+[,.”’]?)(?: |$)/u.exec(after) ?? []
  if (!word || flagWords.includes(word)) return
  return `The value of \`${name}\` ends before ${quote(word)}. For a value with spaces, write \`${name}="…"\`, in straight quotes.`
}
