// The languages of a block. No other file needs to know one by its name.
import type {Language} from '../options/tags.js'
import {BlockError, unlessBroken} from '../problems/problem.js'
import {createQuietReading, lineNumber} from '../read/data.js'
import type {Data, Reading} from '../read/data.js'
import {readJs} from './js/read-js.js'
import {readJson} from './js/read-json.js'
import {splitJs} from './js/split-js.js'
import {createJsSpeller, writeJs} from './js/write-js.js'
import {readPipes} from './pipe/read-pipes.js'
import {readCsv} from './sheet/read-csv.js'
import {createFieldSpeller, writeCsv, writeLine} from './sheet/write-csv.js'
import {endOf, splitLines} from './split-lines.js'
import type {Syntax} from './syntax.js'
import {checkSize} from './yaml/check-size.js'
import {parseScalars} from './yaml/parse-scalars.js'
import {readFlatYaml} from './yaml/read-flat-yaml.js'
import {readStandardYaml} from './yaml/read-standard-yaml.js'
import {readYaml} from './yaml/read-yaml.js'
import {createYamlSpeller} from './yaml/spell-yaml.js'
import {splitYaml} from './yaml/split-yaml.js'
import {writeYaml} from './yaml/write-yaml.js'

type Sheet = Syntax & {writeLine: (row: string[]) => string}

export const languages: Record<Language, Syntax> & {
  csv: Sheet
  tsv: Sheet
  pipe: Pick<Syntax, 'isIndented' | 'read' | 'separator' | 'title'>
} = {
  yaml: {
    title: 'YAML',
    isIndented: true,
    read: (text, reading) => {
      checkSize(text, reading.budget)
      const readWhole = reading.isPlain ? readStandardYaml : readYaml
      return readFlatYaml(text, reading) ?? readWhole(text, reading)
    },
    write: writeYaml,
    createSpeller: createYamlSpeller,
    splitRecords: splitYaml
  },
  json: createJs('JSON', true),
  js: createJs('JS', false),
  csv: createSheet('CSV', ','),
  tsv: createSheet('TSV', '\t'),
  pipe: {title: 'A pipe table', separator: '|', read: readPipes}
}

/** Those of blocks, and pipe tables, which can be read and edited too. */
export type TableLanguage = keyof typeof languages

export function isSheet(language: TableLanguage): boolean {
  return languages[language].separator !== undefined
}

export function readDocuments(
  value: string,
  language: TableLanguage,
  reading: Reading,
  skip = 0
): Data[] {
  // A lone carriage return ends a line in Markdown, and a pasted file can bring
  // its byte-order mark. The swap keeps all offsets.
  const text = value.replaceAll(/\r(?!\n)/g, '\n').replace(/^\uFEFF/, '\n')
  const documents = languages[language].read(text, reading, skip)
  return reading.isDataFile && !isSheet(language)
    ? parseScalars(documents)
    : documents
}

/** The documents in a text, for a caller that has no use for warnings. There are none if it has an error. */
export function tryToRead(
  text: string,
  language: TableLanguage,
  onError?: (error: BlockError) => void
): Data[] {
  const lineOf = (offset: number) => lineNumber(text, offset)
  const reading = createQuietReading(undefined, {lineOf})
  const read = () => readDocuments(text, language, reading)
  return unlessBroken(read, onError) ?? []
}

function createJs(title: string, isJson: boolean): Syntax {
  return {
    title,
    read: (text, reading) => readJson(text, reading) ?? readJs(text, reading),
    write: (whole) => writeJs(whole, isJson),
    createSpeller: (habits) => createJsSpeller(habits, isJson),
    splitRecords: splitJs
  }
}

function createSheet(title: string, separator: string): Sheet {
  return {
    title,
    separator,
    read: (text, reading, skip) => readCsv(text, separator, skip, reading),
    write: (whole) => writeCsv(whole, separator),
    writeLine: (row) => writeLine(row, separator),
    createSpeller: createFieldSpeller,
    splitRecords: (source) =>
      splitLines(source).map((line) => ({
        start: line.start,
        end: endOf(line),
        standIn: '?'
      }))
  }
}
