import type {Language} from '../options/tags.js'
import type {Data, Reading} from './data.js'
import {readCsv} from './read-csv.js'
import {readFlatYaml} from './read-flat-yaml.js'
import {readJs} from './read-js.js'
import {readYaml} from './read-yaml.js'

/** Reads a fence's text into documents. Only YAML can have more than one, and only CSV and TSV can `skip` lines. */
export function readDocuments(
  value: string,
  language: Language,
  reading: Reading,
  skip = 0
): Data[] {
  // A lone carriage return ends a line in Markdown, and a pasted file can bring
  // its byte-order mark. The swap keeps all offsets.
  const text = value.replaceAll(/\r(?!\n)|^\uFEFF/g, '\n')
  if (language === 'yaml')
    return readFlatYaml(text, reading) ?? readYaml(text, reading)
  if (language === 'json' || language === 'js') return readJs(text, reading)
  return readCsv(text, language === 'tsv' ? '\t' : undefined, skip, reading)
}
