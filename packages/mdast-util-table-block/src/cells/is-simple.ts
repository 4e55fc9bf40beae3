// A simple line of Markdown means the same in a block and in a pipe table, under every syntax, and nothing in it can act.
import {createScanner, type Token} from 'table-block/internal'

const inUrl = String.raw`[\p{L}\p{N}#%&+,./:;=?@_~-]`
/** The target of a link to the web, or to a path. */
const target = String.raw`\]\((?:https?://|(?![^\s)]{0,999}[&:]))(?:${inUrl}|[!'*]|\(${inUrl}{0,999}\)){1,9999}\)`
const rules = {
  /** In the text of a link, an address is only text. */
  link: String.raw`\[(?:[^\p{Cc}$<[\\\]\x60{|]|\\[^\p{Cc}{|]){1,999}${target}`,
  target,
  /** GFM takes all up to the next space into an address, also a backslash or a backtick. */
  address: String.raw`(?<=^|[ (])(?:(?:(?:ftp|https?)://|www\.)[\da-z]|[\da-z][\d.a-z-]{0,99}@[\da-z-]+\.[a-z])${inUrl}{0,9999}(?=[!)]{0,9}(?: |$))`,
  sign: String.raw`[\p{Cc}@{|]|\][(:]|://|www\.`,
  dollar: String.raw`\$`
}
const scan = createScanner(rules, {flags: 'iu'})
/** Most cells have none of these. */
const mayNotBeSimple = /[^ -%'-\-/-9;=>?A-[^_a-z]/

export function isSimple(line: string): boolean {
  if (line !== line.trim()) return false
  if (!mayNotBeSimple.test(line)) return true
  let hasDollar = false
  let hasCode = false

  for (const token of scan(line)) {
    if (!isSimpleToken(token, line)) return false
    hasDollar ||= token.type === 'dollar'
    hasCode ||= token.type === 'code'
  }

  // Math can swallow the backtick that opens a code span.
  return !hasDollar || !hasCode || !/[<{]/.test(line)
}

function isSimpleToken(
  {source, start, type}: Token<keyof typeof rules>,
  line: string
): boolean {
  switch (type) {
    case 'code':
    case 'escape':
      return !/[\p{Cc}|]|^\\\{/u.test(source)
    case 'stray':
      return source === '&' || (source === '\\' && start < line.length - 1)
    case 'tag':
      return source === '<br />'
    default:
      return type !== 'autolink' && type !== 'comment' && type !== 'sign'
  }
}
