// CodeMirror, set up for Markdown with table blocks.
import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory
} from '@codemirror/commands'
import {javascriptLanguage} from '@codemirror/lang-javascript'
import {markdown, markdownLanguage} from '@codemirror/lang-markdown'
import {yamlLanguage} from '@codemirror/lang-yaml'
import {HighlightStyle, syntaxHighlighting} from '@codemirror/language'
import {nextDiagnostic} from '@codemirror/lint'
import {
  EditorState,
  StateEffect,
  type Extension,
  type TransactionSpec
} from '@codemirror/state'
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder
} from '@codemirror/view'
import {tags} from '@lezer/highlight'
import type {TextEdit} from 'table-block'

const colours = HighlightStyle.define([
  {tag: tags.heading, fontWeight: '700'},
  {tag: tags.strong, fontWeight: '700'},
  {tag: tags.emphasis, fontStyle: 'italic'},
  {tag: [tags.propertyName, tags.url], color: 'var(--accent)'},
  {tag: [tags.labelName, tags.keyword], color: 'var(--purple)'},
  {tag: tags.comment, color: 'var(--green)'},
  {
    tag: [tags.processingInstruction, tags.punctuation, tags.meta],
    color: 'var(--faint)'
  }
])

export const sourceBasics: Extension = [
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  // A snippet's keys stand in several records at once.
  EditorState.allowMultipleSelections.of(true),
  keymap.of([
    ...defaultKeymap,
    ...historyKeymap,
    {key: 'F8', run: nextDiagnostic}
  ]),
  markdown({
    base: markdownLanguage,
    completeHTMLTags: false,
    codeLanguages: (tag) =>
      /^table$|\bya?ml\b/.test(tag)
        ? yamlLanguage
        : /\bjs(?:on)?\b/.test(tag)
          ? javascriptLanguage
          : null
  }),
  syntaxHighlighting(colours),
  EditorView.lineWrapping,
  placeholder(
    'Type Markdown, paste a table, or type “table-block” for a new block.'
  ),
  EditorView.contentAttributes.of({
    'aria-label': 'Markdown source',
    tabindex: '0'
  })
]

/** Has the grid show the table at an offset of the new text. */
export const showTable = StateEffect.define<number>()

/** Puts the cursor at an offset, and scrolls it into view. */
export function reveal(
  view: EditorView,
  offset: number,
  more: TransactionSpec = {}
): void {
  const anchor = Math.min(offset, view.state.doc.length)
  const effects = EditorView.scrollIntoView(anchor, {yMargin: 60})
  view.dispatch({selection: {anchor}, effects, ...more})
}

/** Makes edits as one step to undo. */
export function editSource(
  view: EditorView,
  edits: TextEdit[],
  more: TransactionSpec = {}
): void {
  view.dispatch({
    changes: edits.map(({start, end, text}) => ({
      from: start,
      to: end,
      insert: text
    })),
    annotations: isolateHistory.of('full'),
    ...more
  })
}
