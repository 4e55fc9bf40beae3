import type {Syntax} from 'mdast-util-table-block/internal'
import type {Features} from 'satteri'

/** By feature, a pattern for what its inline syntax must have in it. It is empty where there is no such syntax. */
const featureMarkers: Record<string, string | undefined> = {
  attributes: String.raw`\{`,
  definitionList: '',
  directive: ':',
  frontmatter: '',
  gfm: String.raw`[~@]|://|www\.|\[\^|mailto:|xmpp:`,
  headingAttributes: '',
  math: String.raw`\$`,
  rawHtml: '',
  smartPunctuation: String.raw`["']|--|\.\.\.`,
  subscript: '~',
  superscript: String.raw`\^`,
  wikilinks: String.raw`\[\[`
} satisfies Record<keyof Features, string>

/** Gives nothing for a feature that is newer than this list, so that every cell is parsed. */
export function deriveSyntax(
  features: Features,
  isMdx: boolean
): Syntax | undefined {
  const own = Object.entries({...features, gfm: features.gfm ?? true})
    .filter(([, isOn]) => isOn)
    .map(([name]) => featureMarkers[name])
  if (own.includes(undefined)) return
  const markers = [...own, isMdx && '[<{]'].filter(Boolean)

  return {
    markers: new RegExp(markers.join('|') || '(?!)', 'i'),
    isFamiliar: true
  }
}
