import {Buffer} from 'node:buffer'
import process from 'node:process'
import {PassThrough, Readable} from 'node:stream'
import {buffer, text} from 'node:stream/consumers'
import {run} from '../../packages/table-block-cli/dist/run.js'
import {root} from './install.ts'

/** Runs `table-block` in this process, which is much quicker than in a new one. */
export async function command(
  line,
  {cwd = root, input = '', isTTY = false} = {}
) {
  const stdin = Readable.from([Buffer.from(input)])
  const stdout = new PassThrough()
  const stderr = Object.assign(new PassThrough(), {isTTY})
  const outputs = Promise.all([buffer(stdout), text(stderr)])
  process.chdir(cwd)
  const status = await run(line.split(' ').filter(Boolean), {
    stdin,
    stdout,
    stderr
  })
  stdout.end()
  stderr.end()
  const [bytes, errors] = await outputs
  return {status, bytes, stdout: String(bytes), stderr: errors}
}

export const encodings = {
  'UTF-8': (value) => Buffer.from(value),
  'UTF-8 with a mark': (value) => Buffer.from('\uFEFF' + value),
  'UTF-16 LE': (value) => Buffer.from('\uFEFF' + value, 'utf16le'),
  'UTF-16 BE': (value) => Buffer.from('\uFEFF' + value, 'utf16le').swap16()
}
