// A word on the fence line that is nearly an option would be taken for another plugin's:
//
//   ```csv:table showheader=false
import {flagWords} from '../../options/block-options.js'
import {quote} from '../../problems/problem.js'
import {countTypos} from '../../problems/suggest.js'

/** Says what is wrong with a word that is no option. */
export function explainNearOption(
  word: string,
  options: readonly string[]
): {reason: string; name: string; meant: string} | undefined {
  const name = word.replace(/[:=].*/, '')
  const meant = /^headers?=["']?(?:true|false)["']?$/i.test(word)
    ? 'showHeader'
    : options.find(
        (option) => countTypos(name, option) <= (option.length > 4 ? 1 : 0)
      )
  if (!meant) return
  return {
    reason: `${quote(word)} is ignored: did you mean \`${meant}=…\`?`,
    name,
    meant
  }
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
