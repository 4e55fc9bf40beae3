import type {Cause} from 'table-block-service'
import {plural} from './problems.js'

const flags = {
  html: '--html',
  lossy: '--lossy',
  maxPipeWidth: 'a lower --max-pipe-width',
  mdx: '--mdx'
}

/** A line for each cause for which tables were left, the most common first. */
export function formatCauses(causes: Cause[]): string {
  const groups = new Map<string, Cause[]>()

  for (const cause of causes) {
    const key = `${cause.reason} ${cause.remedy}`
    if (!groups.get(key)?.push(cause)) groups.set(key, [cause])
  }

  return [...groups.values()]
    .toSorted((a, b) => b.length - a.length)
    .map(({0: cause, length}) => {
      const advice = cause?.remedy
        ? `: ${flags[cause.remedy]} would take ${length === 1 ? 'it' : 'them'}`
        : ''
      return `Left ${plural(length, 'table')} ${cause?.reason.replaceAll(/\p{Cc}/gu, '\uFFFD')}${advice}.\n`
    })
    .join('')
}
