// A template of several lines can put a value at the start of a line, or into raw HTML, where neither a backslash nor a backtick hides a tag.
import {createScanner, encodeText} from 'table-block/internal'

const scan = createScanner({open: String.raw`!?\[`, close: String.raw`\]`})
const marks = /[$&*<>[\\\]_`{~]/g
/** GFM links an address between `<code>` tags too, unless a comment cuts it here. */
const inAddress = /(?=@|:\/\/)|(?<=www)(?=\.)/gi

/** Spells one guarded line so that it means the same in a paragraph, and does no more in raw HTML. */
export function respellForRawHtml(line: string, startsLine: boolean): string {
  const brackets: string[] = []
  let result = ''

  for (const token of scan(line)) {
    const {source} = token
    if (token.type === 'open') brackets.push(source)
    if (token.type === 'close') brackets.pop()

    if (token.type === 'code' && source.includes('<'))
      result += `<code>${encodeText(token.value, marks).replaceAll(inAddress, '<!---->')}</code>`
    else if (token.type === 'autolink')
      result += `[${encodeText(token.value, marks)}](${encodeText(token.value, /[&()\\`]/g)})`
    // The text of an image is never looked into for tags.
    else if (token.type === 'tag' && brackets.includes('!['))
      result += source.replaceAll('<', '&lt;')
    else result += source === String.raw`\<` ? '&lt;' : source
  }

  // A tag at the start of a line could itself open raw HTML.
  return startsLine && result.startsWith('<') ? '&#32;' + result : result
}

/** At the start of a line, `[label]:` would define a link or a footnote of the page, and `[x]` would tick an item. */
export function escapeBracket(line: string): string {
  return /^\[(?:(?:[^\\\]]|\\.){1,999}\]:|[ Xx]\] )/.test(line)
    ? '\\' + line
    : line
}
