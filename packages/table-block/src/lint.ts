// What a linter reports, beyond the warnings that every reader gives.
import {fixWithQuotes} from './languages/yaml/quote-yaml.js'
import {showsComment} from './languages/yaml/slips/hash-in-value.js'
import {quote} from './problems/problem.js'
import type {Observer, Reading} from './read/data.js'
import {findMisspelledKeys} from './shape/slips/misspelled-key.js'
import {findSplitRecords} from './shape/slips/split-record.js'

export function observeKeys(warn: Reading['warn']): Observer {
  return {
    records(records) {
      findMisspelledKeys(records, warn)
      findSplitRecords(records, warn)
    }
  }
}

/** `source` is the block's text. */
export function observeForLint(
  source: string,
  warn: Reading['warn'],
  standardYaml: boolean
): Observer {
  return {
    ...observeKeys(warn),
    typedText(text) {
      if (showsComment(text))
        warn(
          'hash-comment',
          'This value is Markdown that YAML cannot read, so all of its line is shown, with the `#` and what follows. To make that a comment, put the value before it in quotes. To keep it, put the whole value in quotes.',
          text
        )
      if (!standardYaml) return
      const reason = `Other YAML parsers refuse or misread ${quote(text.value)}. ${text.kind === 'document' ? 'Write `|` after its key, and the value on the lines below.' : 'Put it in quotes.'}`
      const isOneLine =
        text.kind === 'typed' && source.startsWith(text.value, text.start)
      warn(
        'nonstandard-yaml',
        reason,
        text,
        isOneLine ? fixWithQuotes(text.value, text.start) : undefined
      )
    }
  }
}
