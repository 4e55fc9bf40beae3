// Prints the megabytes by which one run raises a new process's heap at its peak.
// The resident size would hide what fits in the pages that Node reserved at its start.
import process from 'node:process'
import {GCProfiler} from 'node:v8'
import {contenders} from './contenders.ts'
import {definitions, optionRecords, referenceLink} from './documents.ts'

const [name, rows, withDefinitions] = process.argv.slice(2)
const run = withDefinitions
  ? contenders[name](
      [optionRecords(Number(rows), 1, referenceLink)],
      definitions
    )
  : contenders[name]([optionRecords(Number(rows), 1)])
const profiler = new GCProfiler()
globalThis.gc()
const before = process.memoryUsage().heapUsed
profiler.start()
run()

// The heap is fullest just before a collection, or at the end.
const peak = profiler
  .stop()
  .statistics.reduce(
    (most, {beforeGC}) => Math.max(most, beforeGC.heapStatistics.usedHeapSize),
    process.memoryUsage().heapUsed
  )
console.log((peak - before) / 1e6)
