// What a project would run in place of `sync`.
import {readFileSync, writeFileSync} from 'node:fs'
import {parse} from 'csv-parse/sync'
import {markdownTable} from 'markdown-table'

writeFileSync('script.md', markdownTable(parse(readFileSync('data.csv'))))
