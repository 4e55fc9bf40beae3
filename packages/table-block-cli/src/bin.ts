#!/usr/bin/env node
import module from 'node:module'
import process from 'node:process'
import {run} from './run.js'
import {openStreams} from './terminal/streams.js'

// From Node 22.8 on, a run leaves its compiled code for the next.
if ('enableCompileCache' in module) (module.enableCompileCache as () => void)()

const streams = openStreams((error) => {
  process.stderr.write(
    `table-block: Cannot write the output: ${error.message}.\n`
  )
  process.exitCode = 1
})
const code = await run(process.argv.slice(2), streams)
process.exitCode ||= code
