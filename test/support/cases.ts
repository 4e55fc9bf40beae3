// The files in `test/format/cases` hold inputs with their right results (model-labelled):
//   markdown, options  what the plugin pair is given
//   rows     the HTML in each cell of the first table
//   select   how many elements each selector finds
//   warning  the line of the only message
//   error    the line of the first message, which is fatal (`true`: any line)
//   says     a part of that message
import {readdirSync, readFileSync} from 'node:fs'
import {parse} from 'yaml'

const folder = new URL('../format/cases/', import.meta.url)

export const cases = readdirSync(folder).flatMap((name) =>
  parse(readFileSync(new URL(name, folder), 'utf8')).map((one) => ({
    ...one,
    name: `${name.replace('.yaml', '')}: ${one.name}`
  }))
)
