// Prints the megabytes by which one run raises a new process's peak memory.
import process from 'node:process'
import {contenders} from './contenders.ts'
import {definitions, optionRecords, referenceLink} from './documents.ts'

const [name, rows, withDefinitions] = process.argv.slice(2)
const run = withDefinitions
  ? contenders[name](
      [optionRecords(Number(rows), 1, referenceLink)],
      definitions
    )
  : contenders[name]([optionRecords(Number(rows), 1)])
globalThis.gc()
const before = process.memoryUsage.rss()
run()
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6)
