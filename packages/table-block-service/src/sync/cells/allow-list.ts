// The HTML and the URLs that data may have: what GitHub lets through.
import {defaultSchema} from 'hast-util-sanitize'

const {attributes = {}, protocols = {}, tagNames = []} = defaultSchema
/** In data, `<input>` is more often a placeholder than a checkbox. */
const tags = new Set(tagNames?.filter((name) => name !== 'input'))
const schemes: Record<string, string[] | null | undefined> = {
  ...protocols,
  href: [...(protocols?.href ?? []), 'ftp', 'sms', 'ssh', 'tel']
}

export function isAllowedTag(name: string): boolean {
  return tags.has(name.toLowerCase())
}

/** `property` is the attribute's name in hast. */
export function isAllowedAttribute(
  tag: string,
  property: string,
  value: string
): boolean {
  if (property === 'className')
    return tag === 'code' && /^language-[\w#+.-]+$/.test(value)
  return [attributes?.[tag], attributes?.['*']].some((listed) =>
    listed?.includes(property)
  )
}

/** Gives the scheme of a URL, with its colon, if `property` may not have it. */
export function findRefusedScheme(
  url: string,
  property: string
): string | undefined {
  const [found, scheme = ''] = /^([^#/:?]*):/.exec(url) ?? []
  const allowed = schemes[property]
  return allowed && !allowed.includes(scheme.toLowerCase()) ? found : undefined
}
