// The quick path for a cell of an HTML table, whose line is simple.
import {writeText} from '../write-tag.js'

/** A line with none of these is all text. */
const mayHaveMarkup = /[$&*<@[\\`~]|\b_|_\b|:\S|www\./i
const emphasis = String.raw`(\*\*?)(?!\s)(?:[^$*<[\\\x60]|\\.){1,999}(?<!\s)\1(?:[ ,.:]|$)`
/** A line with one of these has more than text: code, a tag, a link, an address or emphasis. */
const surelyMarkup = new RegExp(
  String.raw`(?<!\\)(?:\x60|<[a-z])|(?<![\\\]])\[[^[\\\]^]+\]\(|(?:^| )(?:https?://[\da-z-]+\.[\da-z.-]+(?:[ /]|$)|${emphasis})`
)
/** What starts with one of these is a paragraph, in Markdown and in MDX. */
const paragraphStart = new RegExp(
  String.raw`^(?!import|export|\d+[).])(?:[\p{L}\p{N}"&'([\\\x60]|!\[|<(?:a|b|code|kbd|span)\b|${emphasis})`,
  'u'
)
/** GFM links an address that has an escape or a reference in it, and the cell is then written afresh. */
const hiddenAddress = /(?:;|\\:)\/\/|www[&\\]/i

/** Gives nothing where only the cell's nodes can tell whether it is text or Markdown. */
export function writeBetweenTags(
  line: string,
  isJsx: boolean
): string | undefined {
  if (!mayHaveMarkup.test(line)) return writeText(line, isJsx)
  // To MDX, a line of only JSX is no paragraph.
  if ((isJsx && line.startsWith('<')) || hiddenAddress.test(line)) return
  return paragraphStart.test(line) && surelyMarkup.test(line)
    ? `\n\n${line}\n\n`
    : undefined
}
