import process from 'node:process'
import {root, succeed} from '../support/install.ts'

export const bin = `${root}packages/table-block-cli/bin/table-block.js`

/** Runs a new Node, and gives its output and its peak memory in megabytes. */
export function runNode(words, cwd) {
  const {stdout} = succeed(
    process.execPath,
    ['--import', `${root}test/bench/report-memory.js`, ...words],
    {cwd, env: {NODE_EXTRA_CA_CERTS: undefined}}
  )
  return {stdout, peak: Number(/peak (.*)/.exec(stdout)[1])}
}
