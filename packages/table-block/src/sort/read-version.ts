/** Its prerelease needs a dot or a `v` before it, or `3rd` and `1-2` would be versions. */
const version =
  /^(?:v\.? ?)?(\d+(?:\.\d+)*)(?:\.[*x])*(?:(?<=[.v].*)(?:-|[._ ]?(?=alpha|beta|dev|pre|rc|[ab]\d))([\w.-]+))?/i
/** No number is spelled so. `1.200.000` may be one. */
const onlyVersion =
  /^v\d|^(?!\d{1,3}(?:\.\d{3})+\b)\d+\.(?:[*x]|\d+(?:\.[\d*x]|-?(?:alpha|beta|dev|rc)))/i
const heading = /(?:(?<!con|\b[di][in])versions?|版本)$/i

/** The kind of a column: what its author named, or else `version` if its heading says so. */
export function nameKind<Kind extends string | undefined>(
  given: Kind,
  name: string
): Kind | 'version' {
  return (!given || given === 'auto') && heading.test(name) ? 'version' : given
}

/** Whether a column's spelling is that of versions. Nobody writes the numbers `3.9` and `3.10` side by side, as one does `1.0` and `1.25`. */
export function looksLikeVersions(texts: string[]): boolean {
  const decimals = texts
    .filter((text) => /^[\d +,./-]+(?:LTS)?$/.test(text))
    .flatMap((text) => text.match(/(?<=\d\.)\d+/g) ?? [])
  return (
    texts.some((text) => onlyVersion.test(text)) ||
    (decimals.some(({length}) => length === 1) &&
      decimals.some((digits) => /^[1-9]0$/.test(digits)) &&
      !decimals.some((digits) => /^0\d/.test(digits)))
  )
}

/** Gives a function that gives a version's place among those of `texts`. */
export function rankVersions(
  texts: string[],
  naturally: (a: string, b: string) => number
): (text: string) => number | undefined {
  const keys = new Map<string, string>()

  for (const text of texts) {
    const [, core, prerelease] = version.exec(text) ?? []
    // A space sorts before a dot, so a prerelease comes before its release, and that before a patch.
    if (core)
      keys.set(
        text,
        `${core} ${prerelease ? ' ' + prerelease.replaceAll('-', '.') : 0}`
      )
  }

  const ranks = new Map<string, number | undefined>()
  let last = ''

  // `1.01` and `1.1` share a rank, or the order of the rows would decide between them.
  for (const key of [...keys.values()].sort(naturally)) {
    ranks.set(key, naturally(last, key) ? ranks.size : ranks.get(last))
    last = key
  }

  return (text) => ranks.get(keys.get(text) ?? '')
}
