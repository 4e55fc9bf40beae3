// Version 2 of the format spelled some things in another way. Such a copy is up to date until its data changes.

/** The attributes that only repeat a cell's styles, or its column's width. */
const forGitHub =
  /(<t[dh](?: (?:scope|align|\w+span|data-[\w-]+)="[^"]*")*)(?:( style="[^"]*")(?: align="\w+")?)?(?: valign="\w+")?(?: width="[\d%.]+")?>/g
/** Not those of `{{`, `{%` and `{#`, which a template would have run. */
const harmlessReference =
  /(?<!&#123;)&#123;(?![#%{]|&#123;)|&lt;(?![\s!/?A-Za-z])/g
const checkbox = /<input type="checkbox"( checked)? disabled \/>/g

/** Whether `old` is `copy`, or what version 2 wrote for the same table. */
export function isSameCopy(old: string, copy: string): boolean {
  if (old === copy) return true
  const wasPadded = old.length - copy.length > 900_000
  const [before, after] = [old, copy.replaceAll(forGitHub, '$1$2>')].map(
    (text) =>
      text
        .replaceAll(harmlessReference, (found) =>
          found === '&lt;' ? '<' : '{'
        )
        .replaceAll(checkbox, (_, checked) => (checked ? '☑' : '☐'))
  )
  // Each of those changes the width of its column too.
  const isRespelled = wasPadded || before !== old || after !== copy
  return isRespelled && unpad(before ?? '') === unpad(after ?? '')
}

function unpad(table: string): string {
  return table.replaceAll(/^[\t >]*\|.*/gm, (row) =>
    row
      .split('|')
      .map((cell) => cell.trim())
      .join('|')
      .replace(/^[\t >:|-]+$/, (rule) => rule.replaceAll(/-+/g, '-'))
  )
}
