// Sets many texts at once, wherever they stand: in cells, headings, bullets, nested tables and the caption.
import type {Element} from '../layout/element.js'
import {layOutTable} from '../layout/lay-out-table.js'
import type {Data, Text} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import type {Content} from '../shape/model.js'
import type {BlockText} from '../shape/shape-fence.js'
import {changeBlock, type Change} from './edit-block.js'
import {isNamedByKey, readOutline, type Outline} from './outline.js'
import {applyToBlock} from './text-edit.js'
import {unshare} from './unshare.js'
import {replaceText, startEditing} from './write-parts.js'

/** `choose` gives the new text for some slots of a table. The caller has to check the result. */
export function setTexts(
  block: BlockText,
  choose: (table: Element) => Map<Text, string>
): BlockText {
  const outline = readOutline(block)
  const texts = choose(layOutTable(outline.table))
  const shared = outline.anchors.filter(({aliases, data}) =>
    aliases.every((alias) => textFor(alias) === textFor(data))
  )
  // Where an anchor and its aliases all change alike, the aliases can stay.
  for (const alias of shared.flatMap(({aliases}) => aliases))
    if (alias.type === 'text') texts.delete(alias)
  const anchors = outline.anchors.filter((anchor) => !shared.includes(anchor))
  const risks = {changed: [...texts.keys()], isForAllRows: true}
  const parted = unshare({...outline, anchors}, risks)
  if (parted[0])
    return setTexts({...block, ...applyToBlock(block, parted)}, choose)

  const changes = takeChanges(texts, outline)
  const editing = startEditing(outline, false)
  const edits = [...texts].map(([old, text]) => replaceText(old, text, editing))
  const edited = {...block, ...applyToBlock(block, edits)}
  return {...edited, ...changeBlock(edited, changes)}

  function textFor(data: Data): string | undefined {
    return data.type === 'text' ? texts.get(data) : undefined
  }
}

/** Takes out of `texts` what has no one place: a heading that is a key, a cell that its record lacks, and a group's heading. */
function takeChanges(texts: Map<Text, string>, outline: Outline): Change[] {
  const {body: rows, columns, source, table} = outline
  const indexes = new Map(rows.map(({data}, index) => [data.start, index]))
  const grouping = columns.findIndex(
    ({key}) => key === source.options.groupBy?.value
  )
  const changes: Change[] = []
  const take = (content: Content | undefined) => {
    if (content?.type !== 'text') return
    const text = texts.get(content)
    texts.delete(content)
    return text
  }

  for (const body of table.bodies) {
    const title = take(body.title?.content)

    for (const {cells, start} of body.rows) {
      const row = indexes.get(start) ?? -1
      const group = contentOf(rows[row]?.cells[grouping])
      if (title !== undefined && group?.type === 'text') texts.set(group, title)

      for (const [index, {key: column}] of table.columns.entries()) {
        const content = cells[index]?.content
        if (content?.type !== 'text' || content.kind !== 'null') continue
        const text = take(content)
        if (text !== undefined)
          changes.push({type: 'setCell', row, column, text})
      }
    }
  }

  for (const {key, name} of columns.filter(isNamedByKey)) {
    const to = take(name)
    if (to !== undefined) changes.push({type: 'renameColumn', column: key, to})
  }

  return changes
}
