import {editBlock} from 'table-block'
import {CellEditor} from './cell-editor.js'
import type {Place} from './selection.js'
import type {GridState} from './state.js'
import {TableView} from './table-view.js'

/** Typing in a cell, or in a heading, while the block may change under it. */
export class Typing {
  readonly editor = new CellEditor()
  /** Absent once the cell cannot be found again. */
  #place: Place | undefined

  constructor(
    private readonly state: GridState,
    private readonly view: TableView
  ) {}

  /** Opens the editor on the active cell, or says why it cannot. With `replaces`, it starts empty. */
  start(replaces: boolean): boolean {
    const {
      block,
      contents: {columns, rows},
      selection
    } = this.state
    const place = selection.active
    const {key = ''} = columns[place.column] ?? {}
    const cell = this.view.cellAt(place)
    const obstacle = this.#findObstacle(place)
    this.state.say(obstacle ?? '')
    if (obstacle || !cell) return false

    const whole =
      place.row === -1
        ? key
        : (rows[place.row]?.cells[place.column]?.text ?? '')
    const shown = whole.replaceAll(/\r\n?/g, '\n').replace(/\n$/, '')
    selection.set(place)
    this.#place = place
    this.editor.open(
      {
        label:
          place.row === -1
            ? `Key of column ${place.column + 1}`
            : `${key}, row ${place.row + 1}`,
        text: replaces ? '' : shown,
        commit: (text) => {
          // The last line break is what makes `- a` a list, and it is how a `|` value of YAML ends.
          const isDocument =
            text !== '' &&
            (text.includes('\n')
              ? block.language === 'yaml' || whole.endsWith('\n')
              : whole === shown + '\n' && !shown.includes('\n') && !replaces)
          return (
            text === shown ||
            this.#write(key, isDocument ? text.replace(/\n*$/, '\n') : text)
          )
        },
        onEnd: (step) => {
          if (step) selection.advance(step)
          this.state.focus()
        }
      },
      cell
    )
    if (place.row === -1) this.editor.element.select()
    return true
  }

  /** Finds the cell again after the block has changed. Its record must be as it was, and must have no twin. */
  follow({block, contents}: Pick<GridState, 'block' | 'contents'>): void {
    if (!this.editor.isOpen || !this.#place) return
    const now = this.state
    const old = contents.rows[this.#place.row]
    const source = old && block.value.slice(old.start, old.end)
    const twins = now.contents.rows.flatMap(({start, end}, index) =>
      now.block.value.slice(start, end) === source ? index : []
    )
    const hasStayed =
      twins.includes(this.#place.row) &&
      now.contents.rows.length === contents.rows.length
    const row =
      !old || hasStayed
        ? this.#place.row
        : twins.length === 1
          ? twins[0]
          : undefined
    const key = contents.columns[this.#place.column]?.key
    const column = now.contents.columns.findIndex((one) => one.key === key)

    this.#place = row === undefined || column === -1 ? undefined : {row, column}
    const cell = this.#place && this.view.cellAt(this.#place)
    if (this.#place) now.selection.set(this.#place)
    if (cell) this.editor.moveTo(cell)
  }

  #write(column: string, text: string): boolean {
    const row = this.#place?.row

    if (row === undefined) {
      this.state.say(
        'This record has changed since you began to type. Copy your text, and press Escape.'
      )
      return false
    }

    return this.state.change((block, context) =>
      editBlock(
        block,
        row === -1
          ? {type: 'renameColumn', column, to: text.trim()}
          : {type: 'setCell', row, column, text},
        context
      )
    )
  }

  /** A refusal should come before the typing, and not after it. */
  #findObstacle({row, column}: Place): string | undefined {
    const {
      contents: {columns, rows},
      context
    } = this.state
    const {cells, error} = rows[row] ?? {}
    if (context.readOnly || !cells) return context.readOnly
    if (error)
      return 'This record has an error. Mend it in the source, or delete its row.'
    if (columns[column]?.isComputed)
      return 'A template makes this cell from other keys of the record. Change those instead.'
    return cells[column]?.text === undefined
      ? 'This cell holds a list or a table of its own. Change it in the source.'
      : undefined
  }
}
