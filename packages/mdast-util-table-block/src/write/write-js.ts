import {type Draft} from './draft.js'

const lineWidth = 80

/** Writes JSON, or JS with bare keys and single quotes. Objects would reorder numeric keys. */
export function writeJs(whole: Draft, language: 'json' | 'js'): string {
  return write(whole, '', 0)

  function write(draft: Draft, indent: string, used: number): string {
    if (draft === null) return writeString('')
    if (typeof draft === 'string') return writeString(draft)
    if (typeof draft !== 'object') return String(draft)
    const inner = indent + '  '

    if ('literal' in draft) return draft.literal || 'null'

    if (Array.isArray(draft)) {
      const items = draft.map((item) => write(item, inner, 0))
      const isRow = draft.every(
        (item) => !(item instanceof Map) && !Array.isArray(item)
      )
      if (isRow && indent.length + used + items.join(', ').length < lineWidth)
        return `[${items.join(', ')}]`
      return `[${stack(items, indent)}]`
    }

    if (!(draft instanceof Map)) return writeString(draft.document)

    const fields = [...draft].map(([key, value]) => {
      const name =
        language === 'js' && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key)
          ? key
          : writeString(key)
      return `${name}: ${write(value, inner, name.length + 2)}`
    })
    const line = `{${fields.join(', ')}}`
    const fits =
      indent.length + used + line.length < lineWidth && !line.includes('\n')
    return fits ? line : `{${stack(fields, indent)}}`
  }

  function writeString(text: string): string {
    const json = JSON.stringify(text)
    if (language === 'json' || text.includes("'")) return json
    return `'${json.slice(1, -1).replaceAll(/\\(["\\])/g, (escape, mark) => (mark === '"' ? '"' : escape))}'`
  }
}

function stack(items: string[], indent: string): string {
  return `\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}`
}
