// The controls bring their own looks, so that they need no style sheet. A button takes no room: its arrow hangs in the heading's padding.
const rules =
  ':where([data-table-block-sort]){padding-inline-end:.75em}' +
  '.table-block-sort{all:unset;cursor:pointer;outline:revert;unicode-bidi:inherit;position:relative;padding:.25em;padding-inline-end:.75em;margin:-.25em;margin-inline-end:-.75em}' +
  '.table-block-sort:empty::before{content:"\\200b"}' +
  '.table-block-sort::after{content:"↕\\fe0e";content:"↕\\fe0e"/"";opacity:.6;position:absolute;inset-inline-end:0;width:.75em;display:inline-flex;justify-content:center;overflow:clip}' +
  '[aria-sort=ascending]>.table-block-sort::after{content:"↑";content:"↑"/"";opacity:1}' +
  '[aria-sort=descending]>.table-block-sort::after{content:"↓";content:"↓"/"";opacity:1}' +
  '.table-block-filter,.table-block-filter>label{display:flex;flex-wrap:wrap;align-items:center;gap:.25em .75em}' +
  '.table-block-filter{margin-block:1em .5em}' +
  '.table-block-filter input{font:inherit;color:inherit;background:none;border:1px solid #888;border-radius:4px;padding:.25em .5em;width:12em}' +
  '@media screen{col[style*="--_held"]{width:var(--_held)!important;min-width:var(--_held)!important}}' +
  '.table-block>[hidden],.table-block>*>[hidden]{display:none!important}'

let sheet: CSSStyleSheet | undefined

/** Unlike a `<style>`, this needs no exception from a content security policy. */
export function adoptStyles(table: HTMLTableElement): void {
  const {adoptedStyleSheets: sheets = document.adoptedStyleSheets} =
    table.getRootNode() as Partial<ShadowRoot>

  if (!sheet) {
    sheet = new CSSStyleSheet()
    sheet.replaceSync(rules)
  }

  if (!sheets.includes(sheet)) sheets.push(sheet)
}
