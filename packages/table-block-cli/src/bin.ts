#!/usr/bin/env node
import process from 'node:process'
import {run} from './run.js'
import {openStreams} from './terminal/streams.js'

const streams = openStreams((error) => {
  process.stderr.write(
    `table-block: Cannot write the output: ${error.message}.\n`
  )
  process.exitCode = 1
})
const code = await run(process.argv.slice(2), streams)
process.exitCode ||= code
