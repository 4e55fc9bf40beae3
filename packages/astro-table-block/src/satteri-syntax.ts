import type {Syntax} from 'mdast-util-table-block/internal'
import type {Features} from 'satteri'

/** By feature, what its inline syntax must have in it. */
const featureMarkers: Record<string, string[] | undefined> = {
  attributes: [String.raw`\{`],
  definitionList: [],
  directive: [':'],
  frontmatter: [],
  gfm: [
    '~',
    '@',
    '://',
    String.raw`www\.`,
    String.raw`\[\^`,
    'mailto:',
    'xmpp:'
  ],
  headingAttributes: [],
  math: [String.raw`\$`],
  rawHtml: [],
  smartPunctuation: ['["\']', '--', String.raw`\.\.\.`],
  subscript: ['~'],
  superscript: [String.raw`\^`],
  wikilinks: [String.raw`\[\[`]
} satisfies Record<keyof Features, string[]>

/** Gives nothing for a feature that is newer than this list, so that every cell is parsed. */
export function deriveSyntax(
  features: Features,
  isMdx: boolean
): Syntax | undefined {
  const markers = isMdx ? ['[<{]'] : []

  for (const [name, value] of Object.entries({
    ...features,
    gfm: features.gfm ?? true
  })) {
    if (!value) continue
    const own = featureMarkers[name]
    if (!own) return
    markers.push(...own)
  }

  return {
    markers: new RegExp(markers.join('|') || '(?!)', 'i'),
    isFamiliar: true
  }
}
