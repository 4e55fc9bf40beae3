// As a cell, brackets that hold no data are text:
//
//   - Done: [x]
//     Page: [[Saws, hand]]
//     Set: {a, b}
//     Day: {{ day | date: "%Y" }}
import {isMap, type YAMLMap, type YAMLSeq} from 'yaml'

/** `'typed'`: other parsers read data here, which `standardYaml` reports. */
export function judgeBrackets(
  node: YAMLMap.Parsed | YAMLSeq.Parsed,
  text: string
): 'inline' | 'typed' | undefined {
  if (/^\[\[[^[\]]*\]\]$|^\{\{/.test(text)) return 'typed'
  const [first] = isMap(node) ? node.items : []
  // The colon of `{a ? b : c}` follows no key.
  const [key = ''] = text.split(':', 1)
  if (first && (!first.value || (key.includes(' ? ') && key.endsWith(' '))))
    return 'typed'
  return /[\n,]|: /.test(text) ? undefined : 'inline'
}
