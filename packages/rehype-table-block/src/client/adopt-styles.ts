// The controls bring their own looks, so that they need no style sheet. The arrows differ in width, so they get a box that is the same for all.
const rules =
  '.table-block-sort{all:unset;cursor:pointer;outline:revert;min-width:24px;min-height:24px;align-content:center}' +
  '.table-block-sort::after{content:"↕\\fe0e";content:"↕\\fe0e"/"";opacity:.6;display:inline-block;width:1em;margin-inline-start:.1em;text-align:center;line-height:1}' +
  '.table-block-sort:not(:empty){padding-inline-end:1.1em}.table-block-sort:not(:empty)::after{margin-inline:0 -1em;position:relative;inset-inline-start:.1em}' +
  '[aria-sort=ascending]>.table-block-sort::after{content:"↑";content:"↑"/"";opacity:1}' +
  '[aria-sort=descending]>.table-block-sort::after{content:"↓";content:"↓"/"";opacity:1}' +
  '.table-block-filter,.table-block-filter>label{display:flex;flex-wrap:wrap;align-items:center;gap:.25em .75em}' +
  '.table-block-filter{margin-block:1em .5em}' +
  '.table-block-filter input{font:inherit;color:inherit;background:none;border:1px solid #888;border-radius:4px;padding:.25em .5em;width:12em}' +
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
