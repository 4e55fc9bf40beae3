import {jsonLiteral} from '../../read/data.js'
import type {Draft} from '../draft.js'
import {findUsualMark, invisible, markOf, quoteDouble} from '../quotes.js'
import type {Habits, Speller} from '../syntax.js'

const lineWidth = 80

/** Writes JSON, or JS with bare keys and single quotes. Objects would reorder numeric keys. */
export function writeJs(whole: Draft, isJson: boolean): string {
  const spell = createJsSpeller({text: ''}, isJson)
  const writeString = (text: string) => spell(text, {place: 'flow'})
  return write(whole, '', 0)

  function write(draft: Draft, indent: string, used: number): string {
    if (draft === null) return writeString('')
    if (typeof draft === 'string') return writeString(draft)
    if (typeof draft !== 'object') return String(draft)
    if ('literal' in draft) return draft.literal || 'null'
    const inner = indent + '  '

    if (Array.isArray(draft)) {
      const items = draft.map((item) => write(item, inner, 0))
      const isRow = draft.every(
        (item) => !(item instanceof Map) && !Array.isArray(item)
      )
      if (isRow && indent.length + used + items.join(', ').length < lineWidth)
        return `[${items.join(', ')}]`
      return `[${stack(items, indent)}]`
    }

    const fields = [...draft].map(([key, value]) => {
      const name = spell(key, {place: 'key'})
      return `${name}: ${write(value, inner, name.length + 2)}`
    })
    const line = `{${fields.join(', ')}}`
    const fits =
      indent.length + used + line.length < lineWidth && !line.includes('\n')
    return fits ? line : `{${stack(fields, indent)}}`
  }
}

function stack(items: string[], indent: string): string {
  return `\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}`
}

/** JSON has double quotes, on its keys too. */
export function createJsSpeller(
  {text: all}: Pick<Habits, 'text'>,
  isJson: boolean
): Speller {
  const usualMark = findUsualMark(all) ?? (isJson ? '"' : "'")

  return (text, {like, place}) => {
    const mark = markOf(like, all)
    const isLikeBare = like?.type === 'text' && like.kind !== 'null' && !mark
    const isBare = place.endsWith('key')
      ? /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text) &&
        (like ? isLikeBare : !isJson)
      : isLikeBare && jsonLiteral.test(text)
    return isBare ? text : quoteJs(text, mark ?? usualMark)
  }
}

function quoteJs(text: string, mark: string): string {
  if (mark === '`' && !invisible.test(text.replaceAll('\n', '')))
    return `\`${text.replaceAll(/[\\`]|\$(?=\{)/g, '\\$&')}\``
  const json = quoteDouble(text)
  if (mark !== "'" || text.includes("'")) return json
  return `'${json.slice(1, -1).replaceAll(/\\(.)/g, (escape, next) => (next === '"' ? '"' : escape))}'`
}
