import type {Fix} from '../../problems/problem.js'
import {invisible, quoteDouble} from '../quotes.js'
import type {Spelling} from '../syntax.js'

const notPlain =
  /^(?:[\s!"#%&'*,>@[\]`{|}]|[-:?](?:\s|$)|---|\.\.\.)|:(?:\s|$)|\s#|\s$|^(?:null|~|<<|=|)$/

/** Whether every parser of YAML reads `text` as it stands. */
export function isPlain(text: string, place: Spelling['place']): boolean {
  return (
    !notPlain.test(text) &&
    !invisible.test(text) &&
    (!place.startsWith('flow') || !/[,[\]{}]/.test(text))
  )
}

export function spellInFlow(text: string): string {
  return isPlain(text, 'flow') ? text : quoteYaml(text)
}

/** Double quotes would double each backslash, so the other kind is taken where it needs fewer escapes. */
export function quoteYaml(text: string, mark = '"'): string {
  const prefersSingle =
    mark === "'"
      ? !text.includes("'") || /["\\]/.test(text)
      : /["\\]/.test(text)
  if (prefersSingle && !invisible.test(text))
    return `'${text.replaceAll("'", "''")}'`
  return quoteDouble(text)
}

/** The remedy that puts one line of YAML in quotes. */
export function fixWithQuotes(actual: string, start: number): Fix {
  return {start, actual, expected: quoteYaml(actual)}
}
