// Sets many texts at once, wherever they stand: in cells, headings, bullets, nested tables and the caption.
import type {Element} from '../layout/element.js'
import {layOutTable} from '../layout/lay-out-table.js'
import type {Data, Entry, Text} from '../read/data.js'
import {contentOf} from '../shape/cell-object.js'
import type {BlockText} from '../shape/shape-fence.js'
import {editBlock, type Change} from './edit-block.js'
import {EditError} from './edit-error.js'
import type {Collection} from './find-parts.js'
import {rewriteWord} from './key-options.js'
import {ownEntries, readOutline, type Outline} from './outline.js'
import {isNamedByKey} from './rename-column.js'
import {applyEdits, tidyEdits, type TextEdit} from './text-edit.js'
import {unshare} from './unshare.js'
import {replaceText, replaceValue, startEditing} from './write-parts.js'

interface Place {
  parent: Collection
  at: Entry | number
  data: Data
}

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
  const parted = unshare(
    {
      ...outline,
      anchors: outline.anchors.filter((anchor) => !shared.includes(anchor))
    },
    {changed: [...texts.keys()], isForAllRows: true}
  )
  const apply = (edits: TextEdit[]) =>
    applyEdits(block.value, tidyEdits(block.value, edits))
  if (parted.length > 0)
    return setTexts({...block, value: apply(parted)}, choose)

  const changes = takeChanges(texts, outline)
  const editing = startEditing(outline, false)
  const places = findPlaces(outline)
  const edits: TextEdit[] = []
  let {meta} = block

  for (const [old, text] of texts) {
    const place = places.get(old)
    const word = outline.fenceOptions.find(({value}) => value === old)

    if (word)
      meta = applyEdits(meta ?? '', [rewriteWord(word, text, meta ?? '')])
    else if (!place)
      throw new EditError(
        'unsupported',
        'This text stands nowhere in the block.'
      )
    else if (typeof place.at !== 'number' && place.at.key === old)
      edits.push(replaceText(old, text, 'flow', editing))
    else
      edits.push(
        keepAnchor(
          replaceValue(place.parent, place.at, text, editing),
          place.data,
          outline
        )
      )
  }

  return changes.reduce<BlockText>(
    (before, change) => ({...before, ...editBlock(before, change)}),
    {...block, meta, value: apply(edits)}
  )

  function textFor(data: Data): string | undefined {
    return data.type === 'text' ? texts.get(data) : undefined
  }
}

/** Takes out of `texts` what has no one place: a heading that is a key, a cell that its record lacks, and a group's heading. */
function takeChanges(texts: Map<Text, string>, outline: Outline): Change[] {
  const {columns, rows, source, table} = outline
  const indexes = new Map(rows.map(({data}, index) => [data.start, index]))
  const grouping = columns.findIndex(
    ({key}) => key === source.options.groupBy?.value
  )
  const changes: Change[] = []
  const take = (content: unknown) => {
    const text = texts.get(content as Text)
    texts.delete(content as Text)
    return text
  }

  for (const body of table.bodies) {
    const title = take(body.title?.content)

    for (const {cells, start} of body.rows) {
      const row = indexes.get(start) ?? -1
      const group = contentOf(rows[row]?.cells[grouping])
      if (title !== undefined && group?.type === 'text') texts.set(group, title)

      for (const [index, cell] of cells.entries()) {
        const text =
          cell?.content.type === 'text' && cell.content.kind === 'null'
            ? take(cell.content)
            : undefined
        if (text !== undefined)
          changes.push({
            type: 'setCell',
            row,
            column: table.columns[index]?.key ?? '',
            text
          })
      }
    }
  }

  for (const {key, name} of table.columns) {
    const to = isNamedByKey(name, outline) ? take(name) : undefined
    if (to !== undefined) changes.push({type: 'renameColumn', column: key, to})
  }

  return changes
}

function findPlaces({documents}: Outline): Map<Data, Place> {
  const places = new Map<Data, Place>()
  documents.forEach(search)
  return places

  function search(parent: Data): void {
    if (parent.type === 'list') {
      for (const [at, data] of parent.items.entries())
        add({parent, at, data}, parent.asBullets?.[at])
    } else if (parent.type === 'mapping') {
      for (const at of ownEntries(parent))
        add({parent, at, data: at.value}, at.key)
    }
  }

  function add(place: Place, other: Data | undefined): void {
    const {data} = place
    // An alias has the same parts as its anchor, which comes first.
    if (places.has(data)) return
    for (const one of [
      data,
      other,
      data.type === 'text' ? undefined : data.asText
    ])
      if (one) places.set(one, place)
    search(data)
  }
}

function keepAnchor(edit: TextEdit, data: Data, {anchors}: Outline): TextEdit {
  const anchor = anchors.find((one) => one.data === data)
  return anchor
    ? {
        ...edit,
        text: edit.text.replace(
          /^(?:- )? */,
          (lead) => `${lead}&${anchor.name} `
        )
      }
    : edit
}
