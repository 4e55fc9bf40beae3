import {isSimple} from './is-simple.js'

/** An anchor, or a word in a tag that only changes its looks. */
const harmlessElement =
  /(?<!\\)<(a|b|code|em|i|kbd|strong|su[bp])(?: (?:id|name)="[\w.-]{1,999}")?>[\p{L}\p{N}]{0,999}<\/\1>/gu
/** A pipe after a backslash, in what may be the label of a reference, or at the end of an address. */
const meaningfulPipe =
  /\\\||\[[^[\]|]{0,999}\|[^[\]]{0,999}\](?!\()|(?:www\.|:\/\/)\S{0,999}[<|]/i

/** Gives a line as a pipe table has it, if it is simple but for its pipes and such elements. */
export function toPipedText(line: string): string | undefined {
  // Math can take in half an element, and gives `\|` a meaning of its own.
  if (!/[<|]/.test(line) || line.includes('$') || meaningfulPipe.test(line))
    return isSimple(line) ? line : undefined
  const masked = line.replaceAll(harmlessElement, '"').replaceAll('|', '"')
  return isSimple(masked) ? line.replaceAll('|', '\\|') : undefined
}
