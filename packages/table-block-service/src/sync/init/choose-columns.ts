// The columns of a first table, by the names and the values of its records' keys.
import {childrenOf, type Data, type Mapping} from 'table-block/internal'
import {childOf, isEmpty, textsIn} from 'table-block/internal/records'
import type {Words} from './choose-words.js'

export interface Column {
  name: string
  template?: string | string[]
  [option: string]: unknown
}

const mostColumns = 7
const ticks = {true: '✓', false: ''}
// The keys that name a record, lead to it, and describe it, the best first.
const names = ['name', 'title', 'displayName', 'command', '$key', 'id']
const addresses = ['url', 'homepage', 'website', 'link', 'href']
const repositories = ['repo', 'gh', 'github', 'repository']
const prose = [
  'description',
  'markdownDescription',
  'summary',
  'about',
  'notes'
]

/** By key, the options of each column. */
export function chooseColumns(
  records: Mapping[],
  {flatten, path = ''}: Words,
  isMany: boolean
): Map<string, Column> {
  const {headings, inner, values} = collectValues(records)
  const valuesOf = (key: string) => values.get(key) ?? []
  /** The part of the records whose value for `key` matches. */
  const share = (key: string, pattern = /^/) =>
    valuesOf(key).filter((data) => pattern.test(textsIn(data)[0]?.value ?? ''))
      .length / records.length
  const [kind] = /\w*(?:input|output|script)(?=s$)/.exec(path) ?? []
  const isSettings =
    Boolean(flatten ?? kind) ||
    ['$value', 'default', 'required', 'type'].some((key) => share(key) > 0)
  const name =
    (isSettings && share('$key')
      ? '$key'
      : names.find((key) => share(key) > 0.8)) ?? (isMany ? '$name' : undefined)
  const link = [...addresses, ...repositories].find(
    (key) =>
      share(key, /^https?:\/\//) > 0.5 ||
      (repositories.includes(key) && share(key, /^[\w.-]+\/[\w.-]+$/) > 0.5)
  )
  const about =
    prose.find((key) => share(key) > 0) ??
    (share('$comment') > (isSettings ? 0 : 0.5) ? '$comment' : undefined)

  const columns = new Map<string, Column>()
  if (name) columns.set(name, describeName(name))
  // An input that becomes required later must show.
  if (kind === 'input' && share('required') === 0)
    columns.set('required', {name: 'Required', map: ticks, default: ''})
  for (const key of listWanted())
    if (share(key) > 0 && columns.size < mostColumns - (about ? 1 : 0))
      columns.set(key, describe(key))
  const isDescription = about === '$comment' || about?.startsWith('markdown')
  if (about)
    columns.set(about, {name: isDescription ? 'Description' : toHeading(about)})
  return columns

  function listWanted(): string[] {
    if (flatten === 'schema') return ['type', '$required', 'default', 'enum']
    if (isMany && share('version') > 0.5) return ['version']
    const worthy = [...values.keys()].filter(isWorthShowing)
    const outer = worthy.filter((key) => !inner.has(key))
    return outer.length > 0 || about ? outer : worthy
  }

  function isWorthShowing(key: string): boolean {
    if (key === name || key === about || (name && key === link)) return false
    if (key.startsWith('$')) return /^\$(?:key|type|value)$/.test(key)
    if (isSettings && /^(?:default|required)$/.test(key)) return true
    const isAside =
      values.size - inner.size > mostColumns + 4 &&
      (share(key, /^https?:\/\//) > 0.2 ||
        /^(?:icon|image|logo)|^branch$/i.test(key))
    return !valuesOf(key).some(isNested) && !isAside && share(key) >= 0.3
  }

  function describeName(key: string): Column {
    const noun = kind ?? (isSettings ? 'key' : 'name')
    const column = {name: toHeading(key === '$key' ? noun : key)}
    if (isSettings && key === '$key') return {...column, template: '`{$key}`'}
    // Files of one name, such as manifests, stand for their folders.
    const files = valuesOf('$name').map((data) => textsIn(data)[0]?.value)
    const own = files[1] && new Set(files).size === 1 ? '$dir' : '$file'
    const plain = isMany ? `[{${key}}]({${own}})` : `{${key}}`
    if (!link) return isMany ? {...column, template: plain} : column
    const host = share(link, /^https?:/) === 0 ? 'https://github.com/' : ''
    const linked = `[{${key}}](${host}{${link}})`
    return {...column, template: share(link) < 1 ? [linked, plain] : linked}
  }

  function describe(key: string): Column {
    const column = {name: toHeading(headings.get(key) ?? key)}
    if (key === '$value' && flatten) column.name = 'Default'
    if (key === '$value' || key === 'default')
      return {...column, template: showAsCode(key)}
    const isFlag = share(key, /^(?:false|true)$/i) === share(key)
    if (isFlag && (key === 'required' || share(key, /^true$/i) > 0))
      return {...column, map: ticks}
    if (valuesOf(key).some(({type}) => type === 'list'))
      return {...column, join: ', '}
    const isNumber = share(key, /^-?[\d.]+$/) === share(key)
    return isNumber && key !== 'version' ? {...column, align: 'right'} : column
  }

  /** Where types differ, JSON tells `"1"` from `1`. It also shows `null`, and a value that is only spaces. */
  function showAsCode(key: string): string | string[] {
    const [code, json] = [`\`{${key}}\``, `\`{${key}|json}\``]
    if (share('$default') > 0) return ['{$default}', json]
    if (flatten || valuesOf(key).some(({type}) => type !== 'text')) return json
    const hasNull = records.some((record) => isTypedNull(childOf(record, key)))
    return hasNull || share(key, /^\s+$/) > 0 ? [code, json] : code
  }
}

function collectValues(records: Mapping[]) {
  const values = new Map<string, Data[]>()
  /** The keys of inner mappings, as `a.b`. They serve where a record has no others to show. */
  const inner = new Set<string>()
  /** A sheet's column with no heading, or with that of another, has its number for a key. */
  const headings = new Map<string, string>()
  const add = (key: string, value: Data) => {
    if (!values.has(key)) values.set(key, [])
    if (!isEmpty(value)) values.get(key)?.push(value)
  }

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

  return {headings, inner, values}
}

function isNested(data: Data): boolean {
  return (
    data.type === 'mapping' ||
    childrenOf(data).some(({type}) => type !== 'text')
  )
}

function isTypedNull(data: Data | undefined): boolean {
  return data?.type === 'text' && data.kind === 'null' && data.end > data.start
}

/** `web_app` and `webApp` are `Web app`, and `app_id` is `App ID`. */
function toHeading(key: string): string {
  if (!/^[\da-z$]/.test(key)) return key.charAt(0).toUpperCase() + key.slice(1)
  return key
    .replaceAll(/(?<=[a-z])[A-Z](?![A-Z])/g, (one) => ' ' + one.toLowerCase())
    .replaceAll(/[$_]+|[.-](?!\d)/g, ' ')
    .trim()
    .replaceAll(/\b(?:api|ci|id|os|url)\b|^./g, (start) => start.toUpperCase())
}
