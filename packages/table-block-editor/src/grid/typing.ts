import {languages} from 'table-block/internal'
import type {AnyChange, CellInput, Range} from 'table-block/internal'
import {CellEditor} from './cell-editor.js'
import type {GridState} from './grid-state.js'
import {showBreaks} from './line-breaks.js'
import type {Place} from './selection.js'

/** Typing in a cell, or in a heading, while the block may change under it. */
export class Typing {
  readonly editor = new CellEditor()
  /** Absent once the cell cannot be found again. */
  #place: Place | undefined

  constructor(private readonly state: GridState) {}

  /**
   * Opens the editor on the active cell, or says why it cannot. With `replaces`, it starts empty.
   * On a heading it edits the key, or with `asHeading` what the heading says.
   */
  start(replaces: boolean, asHeading = false): boolean {
    const {block, contents, selection, view} = this.state
    const place = selection.active
    const {
      hasOwnName,
      isPlain,
      key = '',
      name = ''
    } = contents.columns[place.column] ?? {}
    const own = contents.rows[place.row]?.cells[place.column]
    const cell = view.cellAt(place)
    const [obstacle, cause] = this.#findObstacle(place) ?? []
    if (obstacle) this.state.refuse(obstacle, cause)
    else this.state.say('')
    if (obstacle || !cell) return false
    // A repeated heading goes by its number, which is not what one edits.
    const heading = asHeading || (!hasOwnName && name) ? name : key
    const whole = place.row === -1 ? heading : (own?.text ?? own?.yaml ?? '')
    const shown = whole.replaceAll(/\r\n?/g, '\n').replace(/\n$/, '')

    const toInput = (text: string): CellInput => {
      if (own?.yaml !== undefined && !replaces && text.trim())
        return {yaml: text}
      // The last line break is what makes `- a` a list, and it is how a `|` value of YAML ends.
      const isDocument = text.includes('\n')
        ? languages[block.language].isIndented || whole.endsWith('\n')
        : text !== '' &&
          whole === shown + '\n' &&
          !shown.includes('\n') &&
          !replaces
      const lines = isPlain ? text : showBreaks(text, replaces ? '' : shown)
      return isDocument ? lines.replace(/\n*$/, '\n') : lines
    }

    selection.set(place)
    this.#place = place
    this.editor.open(
      {
        label:
          place.row === -1
            ? `${asHeading ? 'Heading' : 'Key'} of column ${place.column + 1}`
            : `${key}, row ${place.row + 1}`,
        text: replaces ? '' : shown,
        commit: (text) =>
          text === shown ||
          this.#write((row, column) =>
            row !== -1
              ? {type: 'setCells', row, column, values: [toInput(text)]}
              : asHeading
                ? {type: 'setHeading', column, text: text.trim()}
                : {type: 'nameColumn', column, to: text.trim()}
          ),
        onEnd: (ending) => {
          if (ending === 'Enter') selection.move(1, 0, false)
          else if (ending.endsWith('Tab'))
            selection.advance(ending === 'Tab' ? 1 : -1)
          this.state.focus()
        }
      },
      cell
    )
    if (place.row === -1) this.editor.element.select()
    return true
  }

  /** The grid goes to another block, which the text was not typed for. */
  abandon(): void {
    const text = this.editor.cancel()
    this.state.say(
      text ? `“${text}” was not entered, since you left its table.` : ''
    )
  }

  /** Finds the cell again after the block has changed. Its record must be as it was, and must have no twin. */
  follow({block, contents}: Pick<GridState, 'block' | 'contents'>): void {
    if (!this.editor.isOpen || !this.#place) return
    const now = this.state

    // A pipe table has become the block that the text needs.
    if (block.language === 'pipe' && now.block.language !== 'pipe')
      return this.editor.end('Done')

    const old = contents.rows[this.#place.row]
    const source = old && block.value.slice(old.start, old.end)
    const twins = now.contents.rows.flatMap(({start, end}, index) =>
      now.block.value.slice(start, end) === source ? index : []
    )
    const hasStayed =
      twins.includes(this.#place.row) &&
      now.contents.rows.length === contents.rows.length
    const isSameTable =
      now.block.value === block.value || now.context.id !== undefined
    const row = (old ? hasStayed : isSameTable)
      ? this.#place.row
      : twins.length === 1
        ? twins[0]
        : undefined
    const key = contents.columns[this.#place.column]?.key
    const column = now.contents.columns.findIndex((one) => one.key === key)

    this.#place = row === undefined || column === -1 ? undefined : {row, column}
    const cell = this.#place && now.view.cellAt(this.#place)
    if (this.#place) now.selection.set(this.#place)
    if (cell) this.editor.moveTo(cell)
  }

  #write(toChange: (row: number, key: string) => AnyChange): boolean {
    const {column = -1, row = -1} = this.#place ?? {}
    const key = this.state.contents.columns[column]?.key
    if (key !== undefined) return this.state.change([toChange(row, key)])
    this.state.refuse(
      'This record has changed since you began to type. Copy your text, and press Escape.'
    )
    return false
  }

  /** A refusal should come before the typing, and not after it. */
  #findObstacle({
    row,
    column
  }: Place): [reason: string, cause?: Range | undefined] | undefined {
    const {contents, context} = this.state
    const record = contents.rows[row]
    const {isComputed, template} = contents.columns[column] ?? {}
    if (context.readOnly) return [context.readOnly]
    if (record?.error)
      return [
        'This record has an error. Mend it in the source, or delete its row.',
        record
      ]
    return record && isComputed && !record.isFooter
      ? [
          'A template makes this cell from other keys of the record. Change those instead.',
          template
        ]
      : undefined
  }
}
