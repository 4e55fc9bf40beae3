// What a project would run in place of the command. It checks and escapes nothing.
import {readFileSync, writeFileSync} from 'node:fs'
import process from 'node:process'
import {markdownTable} from 'markdown-table'

const [file] = process.argv.slice(2)
const language = file.endsWith('.json') ? JSON : await import('yaml')
const records = language.parse(readFileSync(file, 'utf8'))
const rows = records.map((record) => Object.values(record).map(String))

writeFileSync('script.md', markdownTable([Object.keys(records[0]), ...rows]))
