import {cases} from './cases.ts'
import {examplesOf} from './docs.ts'

/** Sound blocks that use every option of layout between them. */
export const layouts = [
  ...cases.filter(
    ({name, error, warning}) =>
      /^(?:layout|data)/.test(name) && !error && !warning
  ),
  ...examplesOf('docs/layout.md').map(({line, value}) => ({
    name: `layout.md:${line}`,
    markdown: value
  }))
]
