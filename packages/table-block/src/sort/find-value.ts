// A cell's value stands at its start: `~18.2 (LTS)`, `up to 5 GB`, `🏆 3 ms`. This clears the way for the readers of each kind.

const opening =
  /^(?:[<=>^~≈≤≥约約超近#"'“\p{So}\p{M} ]|(?:about|from|max|min|over|under|up to) )+/iu
const remark = /(?<=.) ?[([（].*| ?(?:±|\+\/?-) ?[\d.,]+/g
/** The value of `<time>` for a span of time, as in `P1DT2H`. */
const isoDuration = /^PT?(?=\d.*[DHMS]$)|(?<=^P\d+D)T/g

/** The start of a text from its value on, with ASCII digits and dashes, and with no remark in brackets. */
export function findValue(text: string): string {
  if (!/\D/.test(text)) return text
  return (
    text
      .slice(0, 80)
      .replaceAll(/[^\P{Nd}\d]/gu, toAsciiDigit)
      .replaceAll(/[\s٬]/g, ' ')
      .replaceAll(/[\p{Pd}−]/gu, '-')
      .replace('٫', '.')
      .replace(/[百千](?=[万萬亿億])/, (word) => (word === '百' ? 'e2' : 'e3'))
      .replace(opening, '')
      .replaceAll(remark, '')
      .replaceAll(isoDuration, '')
      // `$20,000` has no three decimals, even where the comma is the decimal mark.
      .replaceAll(/(?<=^\$[1-9].*),(?=\d{3})/g, '')
  )
}

/** Each script has its digits in a row, from 0 to 9. */
function toAsciiDigit(digit: string): string {
  let value = 0
  while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1)))
    value++
  return String(value % 10)
}
