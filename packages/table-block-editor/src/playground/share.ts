// A link carries the page in its fragment, which browsers send to no server.
import {fromBase64url, toBase64url} from '@exodus/bytes/base64.js'

const prefix = '#page='
/** A link of some kilobytes can unpack to gigabytes. */
const mostBytes = 1_000_000
const tooLarge = 'A link holds a page of up to 1 MB, and this one is larger.'

export function isShareLink({hash}: Location): boolean {
  return hash.startsWith(prefix)
}

export async function toShareLink(
  text: string,
  {href}: Location
): Promise<string> {
  const page = new Blob([text])
  if (page.size > mostBytes) throw new Error(tooLarge)
  const stream = page.stream().pipeThrough(new CompressionStream('deflate'))
  const packed = new Uint8Array(await new Response(stream).arrayBuffer())
  return href.replace(/#.*/, '') + prefix + toBase64url(packed)
}

export async function fromShareLink({hash}: Location): Promise<string> {
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length
      if (size > mostBytes) controller.error()
      else controller.enqueue(chunk)
    }
  })

  try {
    const bytes = fromBase64url(hash.slice(prefix.length))
    // All that one piece unpacks to is made at once, so the pieces are small.
    const pieces = new ReadableStream<BufferSource>({
      start(controller) {
        for (let at = 0; at < bytes.length; at += 1024)
          controller.enqueue(bytes.subarray(at, at + 1024))
        controller.close()
      }
    })
    return await new Response(
      pieces.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit)
    ).text()
  } catch (error) {
    const damaged = 'This link is damaged. Perhaps a part of it was cut off.'
    throw new Error(size > mostBytes ? tooLarge : damaged, {cause: error})
  }
}
