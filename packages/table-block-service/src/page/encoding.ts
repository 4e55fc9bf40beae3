// This uses nothing of Node, since an editor on the web decodes data files too.
import {VFileMessage} from 'vfile-message'
import {toFailure, type PageProblem} from './page-problem.js'

export interface Decoded {
  text: string
  /** Gives text the encoding and byte-order mark that the file had. */
  encode: (text: string) => Uint8Array
}

const saveAgain = 'Save it as UTF-8.'

/** Reads UTF-8, or UTF-16 with a byte-order mark. All else is a problem. */
export function decodePage(bytes: Uint8Array): Decoded | PageProblem {
  try {
    return decode(bytes)
  } catch (error) {
    return toFailure(error, 'Cannot read the file')
  }
}

/** Throws a message, which ends in `remedy`. */
function decode(bytes: Uint8Array, remedy = saveAgain): Decoded {
  const start = toHex(bytes.subarray(0, 4))

  if (start === 'fffe0000' || start === '0000feff')
    throw refuse(`The file is encoded as UTF-32. ${saveAgain}`)
  if (/^(?:fffe|feff)/.test(start))
    return decodeUtf16(bytes, start.startsWith('fffe'))

  if (bytes.includes(0)) {
    throw refuse(
      `The file holds a NUL byte: its encoding is UTF-16 with no byte-order mark, or it is not text. ${remedy}`,
      lastLineOf(bytes.subarray(0, bytes.indexOf(0)))
    )
  }

  const whole = tryToDecode(bytes, 'utf-8')

  if (whole === undefined) {
    throw refuse(
      `The file is not valid UTF-8: its encoding is another, such as Windows-1252 or Shift JIS. ${remedy}`,
      findInvalidLine(bytes)
    )
  }

  const [mark = ''] = /^\uFEFF+/.exec(whole) ?? []
  return {
    text: whole.slice(mark.length),
    encode: (text) => new TextEncoder().encode(mark + text)
  }
}

/** Reads a data file, which may name another encoding. */
export function decodeData(
  bytes: Uint8Array,
  encoding: string | undefined
): string {
  if (encoding === undefined) {
    const remedy =
      'Save it as UTF-8, or name its encoding beside `src`, as in `encoding=windows-1252`.'
    return decode(bytes, remedy).text
  }

  const name = nameOf(encoding)
  const isUnicode =
    /^(?:fffe|feff)/.test(toHex(bytes.subarray(0, 2))) ||
    (tryToDecode(bytes, 'utf-8')?.length ?? Infinity) < bytes.length
  if (isUnicode && !name.startsWith('utf-'))
    throw refuse(`The file is Unicode, and not ${name}. Remove \`encoding\`.`)

  const text = tryToDecode(bytes, name)
  if (text !== undefined) return text.replace(/^\uFEFF/, '')
  throw refuse(
    `The file is not valid ${name}. Name its true encoding, or save it as UTF-8.`
  )
}

function nameOf(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding
  } catch {
    throw refuse(
      `Unknown encoding \`${encoding}\`, expected one such as \`windows-1252\` or \`shift_jis\`.`
    )
  }
}

function tryToDecode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, {fatal: true, ignoreBOM: true})

  try {
    if (encoding === 'utf-8') return decoder.decode(bytes)
    // In one step, some versions of Node read Windows-1252 as Latin-1, and lose `€`.
    return decoder.decode(bytes, {stream: true}) + decoder.decode()
  } catch {
    return undefined
  }
}

function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): Decoded {
  const whole = tryToDecode(bytes, isLittleEndian ? 'utf-16le' : 'utf-16be')

  if (whole === undefined) {
    throw refuse(
      `The file is marked as UTF-16, but is cut off or has another encoding. ${saveAgain}`
    )
  }

  return {
    text: whole.slice(1),
    encode(text) {
      const marked = '\uFEFF' + text
      const view = new DataView(new ArrayBuffer(marked.length * 2))
      for (let index = 0; index < marked.length; index++)
        view.setUint16(index * 2, marked.charCodeAt(index), isLittleEndian)
      return new Uint8Array(view.buffer)
    }
  }
}

function findInvalidLine(bytes: Uint8Array): number {
  const lenient = new TextDecoder('utf-8', {ignoreBOM: true}).decode(bytes)
  const mended = new TextEncoder().encode(lenient)
  const at = bytes.findIndex((byte, index) => byte !== mended[index])
  return lastLineOf(bytes.subarray(0, at))
}

function lastLineOf(bytes: Uint8Array): number {
  return new TextDecoder().decode(bytes).split(/\r\n?|\n/).length
}

function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(
    ''
  )
}

function refuse(reason: string, line = 1): VFileMessage {
  const message = new VFileMessage(reason, {
    place: {line, column: 1},
    ruleId: 'encoding'
  })
  message.fatal = true
  return message
}
