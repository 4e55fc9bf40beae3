import {Buffer, isAscii, isUtf8} from 'node:buffer'
import {TextDecoder} from 'node:util'
import {VFileMessage} from 'vfile-message'

export interface Decoded {
  text: string
  /** Gives text the encoding and byte-order mark that the file had. */
  encode: (text: string) => Buffer
}

const saveAgain = 'Save it as UTF-8.'

/** Reads UTF-8, or UTF-16 with a byte-order mark. Throws a message for all else. */
export function decode(bytes: Buffer): Decoded {
  const start = bytes.subarray(0, 4).toString('hex')

  if (start === 'fffe0000' || start === '0000feff') {
    throw refuse(`The file is encoded as UTF-32. ${saveAgain}`)
  }

  if (start.startsWith('fffe') || start.startsWith('feff')) {
    return decodeUtf16(bytes, start.startsWith('feff'))
  }

  if (bytes.includes(0)) {
    throw refuse(
      `The file holds a NUL byte: its encoding is UTF-16 with no byte-order mark, or it is not text. ${saveAgain}`,
      bytes.toString('latin1', 0, bytes.indexOf(0)).split('\n').length
    )
  }

  if (!isUtf8(bytes)) {
    const lines = bytes.toString('latin1').split(/\r\n?|\n/)
    throw refuse(
      `The file is not valid UTF-8: its encoding is another, such as Windows-1252 or Shift JIS. ${saveAgain}`,
      lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1
    )
  }

  const [mark = ''] = /^\uFEFF+/.exec(bytes.toString('utf8', 0, 12)) ?? []
  return {
    text: bytes.toString().slice(mark.length),
    encode: (text) => Buffer.from(mark + text)
  }
}

/** Reads a data file, which may name another encoding. */
export function decodeData(
  bytes: Buffer,
  encoding: string | undefined
): string {
  if (encoding === undefined) {
    try {
      return decode(bytes).text
    } catch (error) {
      if (error instanceof VFileMessage)
        error.reason = error.reason.replace(
          /\.$/,
          ', or name its encoding beside `src`, as in `encoding=windows-1252`.'
        )
      throw error
    }
  }

  const decoder = createDecoder(encoding)
  const isUnicode =
    /^(?:fffe|feff)/.test(bytes.toString('hex', 0, 2)) ||
    (isUtf8(bytes) && !isAscii(bytes))
  if (isUnicode && !decoder.encoding.startsWith('utf-'))
    throw refuse(
      `The file is Unicode, and not ${decoder.encoding}. Remove \`encoding\`.`
    )

  try {
    // In one step, some versions of Node read Windows-1252 as Latin-1, and lose `€`.
    return decoder.decode(bytes, {stream: true}) + decoder.decode()
  } catch {
    throw refuse(
      `The file is not valid ${decoder.encoding}. Name its true encoding, or save it as UTF-8.`
    )
  }
}

function createDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, {fatal: true})
  } catch {
    throw refuse(
      `Unknown encoding \`${encoding}\`, expected one such as \`windows-1252\` or \`shift_jis\`.`
    )
  }
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean): Decoded {
  const order = (buffer: Buffer) => (isBigEndian ? buffer.swap16() : buffer)
  const text =
    bytes.length % 2 === 0
      ? order(Buffer.from(bytes)).toString('utf16le', 2)
      : undefined

  if (text === undefined || /\p{Cs}/u.test(text)) {
    throw refuse(
      `The file is marked as UTF-16, but is cut off or has another encoding. ${saveAgain}`
    )
  }

  return {
    text,
    encode: (value) => order(Buffer.from('\uFEFF' + value, 'utf16le'))
  }
}

function refuse(reason: string, line = 1): VFileMessage {
  return new VFileMessage(reason, {
    place: {line, column: 1},
    ruleId: 'encoding'
  })
}
