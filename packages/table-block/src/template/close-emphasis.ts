// Chinese and Japanese have no spaces, and Markdown does not end `**「a」**是` at its second pair of stars.
// With the letter beside them written as a reference, it does.

/** No text has this character. It stands before each mark of the template's own. */
const flag = '\uFFFF'
const letter = /[\p{L}\p{N}]/u
const punctuation = /[\p{P}\p{S}]/u

/** For a piece of the template itself. */
export function flagEmphasis(markdown: string): string {
  return markdown.replaceAll(/\\.|(\*+|_+|~~)/gs, (all, run?: string) =>
    run ? flag + run : all
  )
}

/** Takes the flags off again. */
export function closeEmphasis(markdown: string): string {
  const [first = '', ...rest] = markdown.split(flag)
  const open = new Set<string>()
  let result = first

  for (const piece of rest) {
    const [run = ''] = /^(?:\*+|_+|~~)/.exec(piece) ?? []
    let text = piece.slice(run.length)
    const [before = ''] = /.$/su.exec(result.slice(-2)) ?? []
    const [after = ''] = text

    if (open.has(run) && /\S/.test(before)) {
      open.delete(run)
      if (isBlocked(before, after, run))
        text = toReference(after) + text.slice(after.length)
    } else if (/\S/.test(after) && !/^\w_+\w$/.test(before + run + after)) {
      open.add(run)
      if (isBlocked(after, before, run))
        result = result.slice(0, -before.length) + toReference(before)
    }

    result += run + text
  }

  return result
}

/** Between two characters of ASCII, marks that do nothing may be meant as text. */
function isBlocked(inside: string, outside: string, run: string): boolean {
  return (
    letter.test(outside) &&
    (run[0] === '_' || punctuation.test(inside)) &&
    /[^ -~]/.test(inside + outside)
  )
}

function toReference(character: string): string {
  return `&#${character.codePointAt(0)};`
}
