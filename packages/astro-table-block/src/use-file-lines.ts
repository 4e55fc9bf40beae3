import {readFileSync} from 'node:fs'
import type {Code} from 'mdast'
import {shiftLines} from 'mdast-util-table-block/internal'

/** A content collection hands over an entry without its front matter, which shifts every line. */
export function useFileLines(
  fences: Code[],
  body: string,
  path: string | undefined
): void {
  if (!path || fences.length === 0) return

  try {
    shiftLines(fences, body, readFileSync(path, 'utf8'))
  } catch {
    // A loader's entry need not be a file.
  }
}
