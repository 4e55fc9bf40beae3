import type {Code, RootContent} from 'mdast'
import type {Problem} from '../format/problems/problem.js'
import {describeError} from '../format/problems/report.js'
import {createData} from '../tree/create-nodes.js'
import type {TableBlockError} from '../tree/nodes.js'
import {setPosition} from '../tree/position.js'

/** What stands in the place of a broken block: the message, and the untouched code. */
export function buildError(code: Code, error: Problem): TableBlockError {
  // remark-lint drops the messages for a range that has a node without a position.
  const place = <Node extends RootContent>(part: Node) =>
    setPosition(part, structuredClone(code.position))
  const text = place({type: 'text', value: describeError(error)})

  return place({
    type: 'tableBlockError',
    children: [place({type: 'paragraph', children: [text]}), code],
    data: createData('div', {className: ['table-block-error']})
  })
}
