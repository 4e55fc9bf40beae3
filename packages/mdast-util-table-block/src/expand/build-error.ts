import type {Code, PhrasingContent, RootContent} from 'mdast'
import {describeError, type Problem} from 'table-block/internal'
import {createData} from '../tree/create-nodes.js'
import type {TableBlockError} from '../tree/nodes.js'
import {setPosition} from '../tree/position.js'

/** What stands in the place of a broken block: the message, and the untouched code. */
export function buildError(code: Code, error: Problem): TableBlockError {
  const start = code.position?.start
  // remark-lint drops the messages for a range that has a node without a position.
  const place = <Node extends RootContent>(part: Node) =>
    setPosition(part, start && {start: {...start}, end: {...start}})
  const children = describeError(error).map(({isCode, value}) =>
    place<PhrasingContent>({type: isCode ? 'inlineCode' : 'text', value})
  )

  return setPosition<TableBlockError>(
    {
      type: 'tableBlockError',
      children: [place({type: 'paragraph', children}), code],
      data: createData('div', {className: ['table-block-error']})
    },
    structuredClone(code.position)
  )
}
