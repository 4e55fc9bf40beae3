import type {Nodes} from 'mdast'
import {createMdastStyler} from 'mdast-util-table-block/internal'
import type {MdastPluginDefinition, PluginFactoryContext} from 'satteri'
import type {AdapterOptions} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'

type Context = Parameters<NonNullable<MdastPluginDefinition['after']>>[1]

/** Tables are not in these, unless a plugin has made another element of one. */
const textual = /^(?:heading|paragraph|tableCell)$/

/** With `defaults` or `allTables`: gives the factory of a plugin that applies them. */
export function createFinisher(
  options: Readonly<AdapterOptions>
):
  | ((document: PluginFactoryContext) => MdastPluginDefinition | undefined)
  | undefined {
  if (!options.allTables && !options.defaults) return
  const tags = createTags(options)

  return ({source}) =>
    tags.mayBeIn(source) || (options.allTables && /\||<table/.test(source))
      ? {name: 'table-block-finish', after: finish}
      : undefined

  /** Sätteri's own nodes are read-only views, so the work is done on copies, and then passed on. */
  function finish(root: Nodes, context: Context): void {
    const views = new Map<Nodes, Nodes>()
    const wrappers = new Map<
      Nodes,
      {type: 'tableBlockWrapper'; data: Record<string, unknown>}
    >()

    // Each node that is read has to be brought into JavaScript, which takes longer than all of Sätteri's own work.
    const copy = (view: Nodes, inTable = false): Nodes => {
      const {data, type} = view
      const isText = textual.test(type) && !('hName' in (data ?? {}))
      const node = (
        isText ? {type, data, children: textIn(view, inTable)} : {...view}
      ) as Nodes
      if (!isText && 'children' in node) {
        const isInside = inTable || type.startsWith('table') || isJsx(node)
        Object.assign(node, {
          children: node.children.map((child) => copy(child, isInside))
        })
      }

      views.set(node, view)
      return node
    }

    /** Only the text in tables is of use, and only a cell with a tag needs its nodes. */
    const textIn = (view: Nodes, inTable: boolean): Nodes[] => {
      if (!inTable || !('children' in view)) return []
      const value = context.textContent(view, {
        includeHtml: true,
        includeImageAlt: true
      })
      return value && !value.includes('<') && view.type === 'tableCell'
        ? [{type: 'text', value}]
        : view.children
    }

    createMdastStyler(options, {
      createText: undefined,
      createDiv(hProperties, table) {
        wrappers.set(table, {
          type: 'tableBlockWrapper',
          data: {hName: 'div', hProperties}
        })
        return table
      }
    })(copy(root))

    for (const [node, view] of views) {
      if (node.data !== view.data)
        context.setField(view, 'data', {...node.data})
      const wrapper = wrappers.get(node)

      if (isJsx(node) && isJsx(view) && node.attributes !== view.attributes) {
        // Only a new node can have an expression in an attribute, and that cannot be wrapped afterwards.
        const changed = {...view, attributes: node.attributes}
        context.replaceNode(
          view,
          wrapper ? {...wrapper, children: [changed]} : changed
        )
      } else if (wrapper) {
        context.wrapNode(view, {...wrapper, children: []})
      }
    }
  }
}

function isJsx(node: Nodes): node is Nodes & {type: `mdxJsx${string}`} {
  return node.type.startsWith('mdxJsx')
}
