// Most values with markup are typed just as they would be written, and so need no nodes.
const url = String.raw`(?:https?://[\da-z][\d.a-z-]*|[#/])[\w#%+./=?-]{0,999}`
const words = String.raw`(?:[^\p{Cc}\u00A0!$&*:<@[\\\]_\x60w{~]|w(?!ww\.)|:(?!/)|!(?!\[)){1,999}`
const code = String.raw`\x60(?! )[^\p{Cc}\x60]{1,999}(?<! )\x60(?!\x60)`
/** An address alone, or words with code spans and links. */
const plainMarkup = new RegExp(
  String.raw`^(?!\s)(?:(?=http)(?!.*_)${url}(?<=[\d/=a-z])|(?:(?=(${words}))\1|${code}|\[(?=(${words}))\2\]\(${url}\)){1,99})(?<!\s)$`,
  'iu'
)

export function hasOurSpelling(value: string): boolean {
  return value.length < 10_000 && plainMarkup.test(value)
}
