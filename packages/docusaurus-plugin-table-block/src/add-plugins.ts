import rehypeTableBlock from 'rehype-table-block'
import remarkTableBlock from 'remark-table-block'
import {splitOptions, type AdapterOptions} from 'table-block/internal'
import {rehypeRowAnchors} from './row-anchors.js'

export type Settings = Record<string, unknown>

/** Gives a content plugin's settings with our plugins in them, once each. Options that the site gave them win. */
export function addPlugins(given: object, options: AdapterOptions): Settings {
  const settings: Settings = {...given}
  const {format, style} = splitOptions(options)
  // Only before the defaults do cells get admonitions, emoji, images and links to pages.
  add('beforeDefaultRemarkPlugins', 'remarkPlugins', remarkTableBlock, format)
  add('rehypePlugins', 'beforeDefaultRehypePlugins', rehypeRowAnchors, {})
  add('rehypePlugins', 'beforeDefaultRehypePlugins', rehypeTableBlock, style)
  return settings

  function add(
    list: string,
    otherList: string,
    plugin: {name: string},
    own: object
  ): void {
    for (const name of [list, otherList]) {
      const entries = (settings[name] ?? []) as unknown[]
      // The site may have another copy of the package.
      const index = entries.findIndex(
        (entry) => split(entry)[0]?.name === plugin.name
      )
      if (index === -1) continue
      const [theirs, theirOptions] = split(entries[index])
      settings[name] = entries.with(index, [theirs, {...own, ...theirOptions}])
      return
    }

    settings[list] = [[plugin, own], ...((settings[list] ?? []) as unknown[])]
  }
}

function split(entry: unknown): [plugin?: {name?: string}, options?: object] {
  return [entry].flat() as [{name?: string}, object?]
}
