// A simple line of Markdown means the same in a block and in a pipe table, under every syntax, and nothing in it can act.
//
// The pieces that hide other syntax are masked first, and then the tags. What is left may have no sign of anything else.

const inUrl = String.raw`[\p{L}\p{N}#%&+,./:;=?@_~-]`
/** To the web or to a path. */
const target = String.raw`\((?:https?://|(?![^\s)]{0,999}(?:[&:]|[Ww]{3})))(?:${inUrl}|[!'*]|\(${inUrl}{0,999}\)){1,9999}\)`
const pieces = [
  // A code span.
  String.raw`(?<!\x60)(\x60+)[^\x60].{0,9999}?(?<!\x60)\1(?!\x60)`,
  // An escape. A brace is still one to Liquid.
  String.raw`\\[!-/:-@[-\x60}~]`,
  // A link, in whose text an address is only text. After a label or a directive's name, it might be none.
  String.raw`(?<![\w\]])\[(?!\^)(?:[^$<[\\\]\x60{]|\\[^{]){1,999}\]${target}`,
  // Any other target. Should it be that of no link, GFM takes it for a bare address, up to the next space or tag.
  String.raw`(?<=\])(?!\(h[^\s<]{0,9999}[\\\x60|])${target}`,
  // A bare address, which takes in all up to the next space, also a backslash or a backtick.
  String.raw`(?<=^|[ (])(?:(?:(?:ftp|https?)://|www\.)[\dA-Za-z]|[\da-z][\d.a-z-]{0,99}@[\da-z-]+\.[a-z])${inUrl}{0,9999}(?=[!)]{0,9}(?: |$))`
]
const piece = new RegExp(pieces.join('|'), 'gu')

const value = String.raw`[^\0"$<>\\{|}]{0,9999}`
const attribute = String.raw` (?:(?:align|alt|height|id|name|title|width)="${value}"|(?:(?<=<a [^<]*)href|(?<=<img [^<]*)src)="(?:https?://|(?![^"]*[&:]))${value}")`
/** GitHub allows each of these, and MDX takes it as it is. */
const tag = new RegExp(
  String.raw`<(?:br|img(?:${attribute}){0,9}) ?/>|<(/?)(a|b|code|de(?:l|tails)|div|em|i|kbd|li|[ou]l|p|pre|span|strong|su(?:b|mmary|p))(?:(?<!</\w+)${attribute}){0,9}>`,
  'g'
)
/** In MDX, emphasis and links may not reach across a tag. */
const tagOrMark = new RegExp(
  String.raw`${tag.source}|[*[\]~]|(?<![\dA-Za-z])_|_(?![\dA-Za-z])`,
  'g'
)

/** Most cells have none of these. */
const mayNotBeSimple = /[\p{Cc}<@[\\\]`{|]|\/\/|[Ww]{3}|^\s|\s$/u
const sign = /[@`{]|<(?! )|\\$|\\\{|\][(:]|:\/\/|www\./i
const pipeInLabel = /\[[^[\]|]{0,999}\|[^[\]]{0,999}\](?!\()/

export function isSimple(line: string): boolean {
  if (!mayNotBeSimple.test(line)) return true
  if (/\p{Cc}|^\s|\s$|\\\|/u.test(line)) return false
  const withTags = line.replace(piece, '\0')
  // In math and in the label of a reference, `\|` is not the same as `|`.
  const hasPipe = line.includes('|')
  if (hasPipe && withTags.includes('$')) return false
  if (hasPipe && withTags.includes('[') && pipeInLabel.test(line)) return false
  const hasTags = withTags.includes('<')
  const rest = hasTags ? withTags.replace(tag, '\0') : withTags
  // Math can swallow the backtick or the backslash that hides a tag or a brace. So can an address, in a cell that is written afresh.
  const mayUnhide = /\$|\/\/|www/i.test(rest) && /<(?!br \/>)|\{/.test(line)
  return !sign.test(rest) && !mayUnhide && (!hasTags || closesTags(withTags))
}

function closesTags(line: string): boolean {
  const open: string[] = []
  const hasLabel = line.includes('[')

  for (const [source, slash, name] of line.matchAll(tagOrMark)) {
    const isMark = source.length === 1 && (source !== ']' || hasLabel)
    if (slash ? open.pop() !== name : isMark && open.length > 0) return false
    if (name && !slash) open.push(name)
  }

  return open.length === 0
}
