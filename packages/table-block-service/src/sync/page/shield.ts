// Prettier changes what some cells mean, and the next sync would put them back. A pair of its comments keeps it off such a table.
import {createScanner, readFenceMarks} from 'table-block/internal'

const mark = /^(?:<!--|\{\/\*)\s*prettier-ignore-(start|end)\s*(?:-->|\*\/\})$/
/** Prettier drops this escape from an address, a title or an image's text, which cuts the cell in two. */
const pipeInLink = /\\\|(?<=(?:\]\(|!\[|:\/\/|www\.)[^\n)|]*\\\|)/
/** In MDX, Prettier takes a line that starts with a tag for JSX, and may break it into a paragraph of its own. */
const tagFirst =
  /^ *<(?!\/?(?:t(?:able|head|body|foot|[dhr])|caption|col(?:group)?)\b)/m
/** It does the same to a line break in a cell of plain text. */
const breakInCell = /^<t[dh].*<br/m
/** It formats code in these languages. */
const formattedCode =
  /^[\t >]*(?:`{3,}|~{3,})(?:[cm]?[jt]sx?|(?:java|type)script|json[5c]?|ya?ml|s?css|less|g(?:raph)?ql|md|mdx|markdown|x?html|vue|hbs|handlebars|flow)\b/im
const rowOrParagraph = /\n(?=[\n|])/
const scan = createScanner({edge: '[|]', mark: '[*_]+'})

/** Whether Prettier would change the meaning of `copy`. */
export function needsShield(copy: string, isMdx: boolean): boolean {
  if (readFenceMarks(copy.split('\n', 1).join(''))) return false
  if (pipeInLink.test(copy) || formattedCode.test(copy)) return true
  if (copy.includes('<pre') && copy.split('\n').some(hasSpacedCode)) return true
  return (
    isMdx &&
    (tagFirst.test(copy) ||
      breakInCell.test(copy) ||
      copy.split(rowOrParagraph).some(hasFalseEmphasis))
  )
}

/** Prettier folds the spaces that indent code in a pipe table's cell. */
function hasSpacedCode(line: string): boolean {
  return /^\|.*<pre/.test(line) && /[^\s|](?: *\t| {2})[\t ]*[^\s|]/.test(line)
}

/** In MDX, Prettier opens emphasis inside a word, so `max_size, *not* min` becomes `max*size, \_not* min`. */
function hasFalseEmphasis(text: string): boolean {
  if (!text.includes('_')) return false
  /** What the `_` so far in this cell have opened for Prettier. */
  let open: 'false' | 'real' | undefined

  for (const {source, start, type} of scan(text)) {
    if (type === 'edge' && text.startsWith('|')) open = undefined
    if (type !== 'mark' || source === '**') continue
    const endsWord = !/\w/.test(text.charAt(start + source.length))
    if (open === 'false' && endsWord) return true
    if (!source.includes('_')) continue
    if (open) open = endsWord ? undefined : 'false'
    else open = /[\w*]/.test(text.charAt(start - 1)) ? 'false' : 'real'
  }

  return false
}

export function addShield(copy: string, isMdx: boolean): string {
  const comment = (side: string) =>
    isMdx
      ? `{/* prettier-ignore-${side} */}`
      : `<!-- prettier-ignore-${side} -->`
  return [comment('start'), copy, comment('end')].join('\n\n')
}

/** Gives `lines` with the pair around them blanked, or nothing if they have none. */
export function removeShield(lines: string[]): string[] | undefined {
  const first = lines.findIndex((line) => line.trim())
  const last = lines.findLastIndex((line) => line.trim())
  return sideOf(lines[first]) === 'start' && sideOf(lines[last]) === 'end'
    ? lines.with(first, '').with(last, '')
    : undefined
}

/** Whether a pair is still open after `lines`. The end of one inside it would close it early. */
export function endsInShield(lines: string[]): boolean {
  return sideOf(lines.findLast(sideOf)) === 'start'
}

function sideOf(line = ''): string | undefined {
  return mark.exec(line.trim())?.[1]
}
