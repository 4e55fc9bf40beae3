// `npm run bench [part]`; docs/benchmark.md has the method.
import assert from 'node:assert/strict'
import {cpus} from 'node:os'
import process from 'node:process'
import {allTables} from './all-tables.ts'
import {commands} from './commands.ts'
import {controls} from './controls.ts'
import {editing} from './editing.ts'
import {helm} from './helm.ts'
import {playground} from './playground.ts'
import {plugins} from './plugins.ts'
import {readmes} from './readmes.ts'
import {documents} from './real-documents.ts'
import {startup} from './startup.ts'

const parts = {startup, editing, controls, playground}
const partsWithFolder = {allTables, commands, documents, helm, plugins, readmes}

const [only, ...words] = process.argv.slice(2)
assert.ok(
  !only || only in parts || (only in partsWithFolder && words.length > 0),
  `Expected one of: ${Object.keys(parts).join(', ')}, allTables <folder> [checkout], commands <folder> [job], documents <folder>, helm <chart> [checkout], plugins <folder> [host], readmes <folder> [tuning]`
)

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const part of only
  ? [{...parts, ...partsWithFolder}[only]]
  : Object.values(parts))
  await part(...words)
