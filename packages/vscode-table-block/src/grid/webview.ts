/// <reference lib="dom" />
// The script of the webview.
import type {TableText} from 'table-block'
import {mountGrid, type GridContext} from 'table-block-editor'
import type {ToExtension, ToGrid} from './messages.js'

declare function acquireVsCodeApi(): {postMessage(message: ToExtension): void}

const extension = acquireVsCodeApi()
const none: TableText = {language: 'yaml', value: ''}
let shown: {block: TableText; context: GridContext} | undefined
let sent = 0

const grid = mountGrid(document.body, {
  onConvert: () => extension.postMessage({type: 'convert'}),
  onReveal: ({start}) => extension.postMessage({type: 'reveal', offset: start}),
  onEdit(edited) {
    if (!shown) return
    extension.postMessage({type: 'edit', before: shown.block, edited})
    sent++
    // The next key must not wait for the answer, nor count from the old text.
    show(
      {...shown.block, meta: edited.meta, value: edited.value},
      shown.context
    )
  }
})

addEventListener('message', ({data}: MessageEvent<ToGrid>) => {
  const isFirst = !shown
  if (data.refusal) grid.say(data.refusal)
  if (data.handled < sent) return
  show(
    data.block ?? none,
    data.block ? data.context : {readOnly: 'This page has no table.'}
  )
  if (data.selected !== undefined) grid.select(data.selected)
  if (isFirst && document.hasFocus()) grid.focus()
})
addEventListener('focus', () => {
  if (document.activeElement === document.body) grid.focus()
})
extension.postMessage({type: 'ready'})

function show(block: TableText, context: GridContext): void {
  shown = {block, context}
  grid.update(block, context)
}
