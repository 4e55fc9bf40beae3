// The columns of a first table, by the names and the values of its records' keys.
import {childrenOf, type Data, type Mapping} from 'table-block/internal'
import {isEmpty, textsIn} from 'table-block/internal/records'
import type {Wanted} from '../data/find-part-records.js'

/** By key, a column's options. */
export type Headers = Map<
  string,
  {name: string; template?: string | string[]; [option: string]: unknown}
>

const mostColumns = 7
const names = ['name', 'title', 'displayName', 'command', '$key', 'id']
const links = [
  'url',
  'homepage',
  'website',
  'link',
  'href',
  'repo',
  'gh',
  'github',
  'repository'
]
const prose = [
  'description',
  'markdownDescription',
  'summary',
  'about',
  'notes',
  '$comment'
]

export function chooseColumns(
  records: Mapping[],
  {flatten, isMany, path}: Pick<Wanted, 'flatten' | 'isMany' | 'path'>
): Headers {
  const values = new Map<string, Data[]>()
  /** The keys of inner mappings, as `a.b`. They serve where a record has no others to show. */
  const inner = new Set<string>()

  /** A sheet's column with no heading, or with that of another, has its number for a key. */
  const headings = new Map<string, string>()

  for (const {entries} of records)
    for (const [key, {key: typed, value}] of entries) {
      add(key, value)
      if (!typed.isMade) headings.set(key, typed.value)
      if (value.type !== 'mapping' || key === '$value') continue
      for (const [name, entry] of value.entries) {
        inner.add(`${key}.${name}`)
        add(`${key}.${name}`, entry.value)
      }
    }

  const share = (key: string, pattern = /^/) =>
    (values.get(key) ?? []).filter((data) =>
      pattern.test(textsIn(data)[0]?.value ?? '')
    ).length / records.length
  const isSettings =
    Boolean(flatten) ||
    ['$value', 'default', 'required', 'type'].some((key) => share(key) > 0)
  const name =
    (isSettings && share('$key')
      ? '$key'
      : names.find((key) => share(key) > 0.8)) ?? (isMany ? '$name' : undefined)
  const link = links.find(
    (key) =>
      share(key, /^https?:\/\//) > 0.5 ||
      (/^(?:g|repo)/.test(key) && share(key, /^[\w.-]+\/[\w.-]+$/) > 0.5)
  )
  const about = prose.find(
    (key) => share(key) > (key === '$comment' && !isSettings ? 0.5 : 0)
  )
  const headers: Headers = new Map()
  if (name) headers.set(name, describeName(name))

  const worthy = [...values.keys()].filter(isWorthShowing)
  const outer = worthy.filter((key) => !inner.has(key))
  const wanted =
    flatten === 'schema'
      ? ['type', '$required', 'default', 'enum']
      : isMany && share('version') > 0.5
        ? ['version']
        : outer.length > 0 || about
          ? outer
          : worthy
  for (const key of wanted) {
    if (headers.size >= mostColumns - Number(Boolean(about))) break
    if (share(key) > 0) headers.set(key, describe(key))
  }

  const isDescription = about === '$comment' || about?.startsWith('markdown')
  if (about)
    headers.set(about, {name: isDescription ? 'Description' : toHeading(about)})
  return headers

  function add(key: string, value: Data): void {
    if (!values.has(key)) values.set(key, [])
    if (!isEmpty(value)) values.get(key)?.push(value)
  }

  function isWorthShowing(key: string): boolean {
    if (key === name || key === about || (name && key === link)) return false
    if (key.startsWith('$')) return /^\$(?:key|type|value)$/.test(key)
    if (isSettings && /^(?:default|required)$/.test(key)) return true
    const isNested = values
      .get(key)
      ?.some(
        (data) =>
          data.type === 'mapping' ||
          childrenOf(data).some(({type}) => type !== 'text')
      )
    const isAside =
      values.size - inner.size > mostColumns + 4 &&
      (share(key, /^https?:\/\//) > 0.2 ||
        /^(?:icon|image|logo)|^branch$/i.test(key))
    return !isNested && !isAside && share(key) >= 0.3
  }

  function describeName(key: string) {
    const [kind = isSettings ? 'key' : 'name'] =
      /\w*(?:input|script)(?=s$)/.exec(path?.value ?? '') ?? []
    const heading = toHeading(key === '$key' ? kind : key)
    if (isSettings && key === '$key')
      return {name: heading, template: '`{$key}`'}
    // Files of one name, such as manifests, stand for their folders.
    const [first, ...files] = (values.get('$name') ?? []).flatMap(textsIn)
    const own =
      files[0] && files.every(({value}) => value === first?.value)
        ? '$dir'
        : '$file'
    const plain = isMany ? `[{${key}}]({${own}})` : `{${key}}`
    if (!link)
      return isMany ? {name: heading, template: plain} : {name: heading}
    const host = share(link, /^https?:/) === 0 ? 'https://github.com/' : ''
    const linked = `[{${key}}](${host}{${link}})`
    return {name: heading, template: share(link) < 1 ? [linked, plain] : linked}
  }

  function describe(key: string) {
    const heading =
      key === '$value' && flatten
        ? 'Default'
        : toHeading(headings.get(key) ?? key)
    const all = values.get(key) ?? []
    if (key === '$value' || key === 'default') {
      // Where types differ, JSON tells `"1"` from `1`. It also shows `null`, and a value that is only spaces.
      const [code, json] = [`\`{${key}}\``, `\`{${key}|json}\``]
      const template =
        flatten || all.some(({type}) => type !== 'text')
          ? json
          : share(key, /^\s+$/) > 0 ||
              records.some((record) => isTypedNull(record, key))
            ? [code, json]
            : code
      return {
        name: heading,
        template: share('$default') > 0 ? ['{$default}', json] : template
      }
    }

    if (
      share(key, /^true$/i) > 0 &&
      share(key, /^(?:false|true)$/i) === share(key)
    )
      return {name: heading, map: {true: '✓', false: ''}}
    if (all.some(({type}) => type === 'list'))
      return {name: heading, join: ', '}
    return share(key, /^-?[\d.]+$/) === share(key) && key !== 'version'
      ? {name: heading, align: 'right'}
      : {name: heading}
  }
}

function isTypedNull({entries}: Mapping, key: string): boolean {
  const data = entries.get(key)?.value
  return data?.type === 'text' && data.kind === 'null' && data.end > data.start
}

/** `web_app` and `webApp` are `Web app`, and `app_id` is `App ID`. */
function toHeading(key: string): string {
  const words = /^[\da-z$]/.test(key)
    ? key
        .replaceAll(
          /(?<=[a-z])[A-Z](?![A-Z])/g,
          (letter) => ' ' + letter.toLowerCase()
        )
        .replaceAll(/[$_]+|[.-](?!\d)/g, ' ')
        .replaceAll(/\b(?:api|ci|id|os|url)\b/g, (word) => word.toUpperCase())
        .trim()
    : key
  return words.charAt(0).toUpperCase() + words.slice(1)
}
