import {optionsForChosen} from '../config/config.js'
import type {ConvertOptions} from '../convert/convert-text.js'
import {EditorPage} from './editor-page.js'
import {findFormAt, type Form} from './find-form.js'

/** By what stands at the cursor, what it can be converted to. */
const conversions: Record<
  Form,
  Array<[title: string, request: Pick<ConvertOptions, 'html' | 'to'>]>
> = {
  block: [
    ['Convert to pipe table', {to: 'table'}],
    ['Convert to HTML table', {to: 'html'}]
  ],
  copy: [],
  html: [['Convert to table block', {to: 'block', html: true}]],
  pipes: [['Convert to table block', {to: 'block'}]]
}

/** A quick guess. Converting itself parses the page. */
export function listConversions(
  page: EditorPage,
  line: number
): Array<{title: string; request: ConvertOptions}> {
  const form = findFormAt(page, line, page.tags)
  return (form ? conversions[form] : []).map(([title, request]) => ({
    title,
    request: {
      ...optionsForChosen(page.options),
      ...request,
      lines: [{first: line + 1, last: line + 1}]
    }
  }))
}
