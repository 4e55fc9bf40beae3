import {quote, readWords, type Observer} from 'table-block/internal'

/** Gives an observer that adds to `unseen` the names of what a block's text has, but its nodes have not. */
export function watchUnseen(
  meta: string | null | undefined,
  unseen: Set<string>
): Observer {
  if (readWords(meta ?? '').has('src'))
    unseen.add('the link to the file in `src`')
  return {
    comment: () => unseen.add('comments'),
    spentOption: (loss) => unseen.add(loss),
    hiddenValue: (option) => unseen.add(`values that ${quote(option)} hides`)
  }
}
