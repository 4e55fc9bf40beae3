import * as standard from '@exodus/bytes/encoding-browser.js'
import {utf16fromString} from '@exodus/bytes/utf16.js'
import {VFileMessage} from 'vfile-message'
import {toFailure, type PageProblem} from './page-problem.js'

export interface Decoded {
  text: string
  /** Gives text the encoding and byte-order mark that the file had. */
  encode: (text: string) => Uint8Array
}

/** Reads UTF-8, or UTF-16 with a byte-order mark. All else is a problem. */
export function decodePage(bytes: Uint8Array): Decoded | PageProblem {
  try {
    const text = decode(bytes, 'utf-8', 'Save it as UTF-8.')
    return {text, encode: (to) => encode(to, standard.getBOMEncoding(bytes))}
  } catch (error) {
    return toFailure(error, 'Cannot read the file')
  }
}

/** A byte-order mark wins over `label`. Throws a message that ends in `fix`. */
export function decode(bytes: Uint8Array, label: string, fix: string): string {
  const name = standard.getBOMEncoding(bytes) ?? label
  try {
    const text = new standard.TextDecoder(name, {fatal: true}).decode(bytes)
    // UTF-16 with no byte-order mark is valid UTF-8, but full of NUL.
    if (!text.includes('\0')) return text.replace(/^\uFEFF+/, '')
  } catch {
    // The message follows.
  }

  const [valid = ''] = standard
    .legacyHookDecode(bytes, name)
    .split(/[\0\uFFFD]/)
  const place = {line: valid.split(/\r\n?|\n/).length, column: 1}
  const cause = name.startsWith('utf-16')
    ? 'marked as UTF-16, but is cut off or encoded as UTF-32'
    : `not valid ${name.toUpperCase()}: its encoding is another, such as Shift JIS, Windows-1252, or UTF-16 with no byte-order mark`
  const message = new VFileMessage(`The file is ${cause}. ${fix}`, place)
  throw Object.assign(message, {fatal: true, ruleId: 'encoding'})
}

function encode(text: string, marked: string | null): Uint8Array {
  const whole = marked ? '\uFEFF' + text : text
  if (marked === 'utf-16le') return utf16fromString(whole, 'uint8-le')
  if (marked === 'utf-16be') return utf16fromString(whole, 'uint8-be')
  return new TextEncoder().encode(whole)
}
