import type {Nodes, Root, RootContent} from 'mdast'
import type {Language} from 'table-block/internal'
import {acceptLosses, type Conversion} from '../convert/conversion.js'
import {findCopies} from '../tree/find-copies.js'
import {createMessage} from '../tree/message.js'
import {setPosition, spanChildren} from '../tree/position.js'
import {findRuns, type Run} from './find-runs.js'
import {fromHtml} from './from-html.js'
import {Refusal} from './parse-table.js'
import {readBeside} from './read-beside.js'
import {loosen} from './to-html.js'

/** Replaces each HTML or JSX table in `tree` with the fence of a table block. */
export function convertFromHtml(
  tree: Nodes,
  language: Language,
  conversion: Conversion,
  copies = findCopies(tree)
): void {
  if (!('children' in tree) || /^(?:heading|paragraph|table)/.test(tree.type))
    return
  const parent: {children: RootContent[]} = tree
  const replacements = new Map<RootContent, RootContent[]>()

  for (const run of findRuns(parent.children, conversion.host.source)) {
    const isCopy = run.nodes.some((node) => copies.has(node))
    const nodes = isCopy ? undefined : convertRun(run, language, conversion)
    for (const [index, node] of run.nodes.entries())
      replacements.set(node, nodes ? (index === 0 ? nodes : []) : [node])
  }

  parent.children = parent.children.flatMap((node) => {
    if (!replacements.has(node))
      convertFromHtml(node, language, conversion, copies)
    return replacements.get(node) ?? node
  })
  if (
    replacements.size > 0 &&
    tree.type === 'listItem' &&
    parent.children.some(({type}) => type === 'html')
  )
    loosen(tree)
}

function convertRun(
  {clipboard, nodes, parts, isClosed}: Run,
  language: Language,
  conversion: Conversion
): RootContent[] | undefined {
  const {position} = spanChildren<Root>({type: 'root', children: nodes})

  try {
    if (!isClosed)
      throw new Refusal(
        'It has no `</table>`, or that stands in another list item or quote'
      )
    const losses: string[] = []

    const results = parts.flatMap((part) => {
      if (!part.isTable)
        return part.nodes.flatMap((node) =>
          readBeside(node, clipboard, conversion)
        )
      const result = fromHtml(part.nodes, language, conversion, {
        place: position,
        clipboard
      })
      losses.push(...result.losses)
      return setPosition(result.code, structuredClone(position))
    })
    return acceptLosses(
      [...new Set(losses)],
      'A table block',
      position,
      conversion
    )
      ? results
      : undefined
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const reason = `This HTML table is left as it is. ${error.message}.`
    conversion.report(
      createMessage('warning', 'unconvertible', reason, position)
    )
    return undefined
  }
}
