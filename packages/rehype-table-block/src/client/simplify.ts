/** What Unicode does not take apart, and what a keyboard has in its place. */
const folded = new Map(
  'æae đd ðd ħh ıi łl øo œoe ßss þth ςσ −- –- ‘\' ’\' “" ”" „"'
    .split(' ')
    .map((pair) => [pair[0], pair.slice(1)])
)

/** Without case and accents. */
export function simplify(text: string): string {
  if (!/[^\n -~]/.test(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .replaceAll(/[\u0300-\u036F\u0591-\u05C7\u064B-\u065F]/g, '')
    .toLowerCase()
    .replaceAll(/[^\n -~]/g, (letter) => folded.get(letter) ?? letter)
    .normalize()
}
