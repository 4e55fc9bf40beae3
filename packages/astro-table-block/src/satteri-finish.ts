// Sätteri's nodes are read-only views, and each has to be brought into JavaScript, which takes longer than all of
// Sätteri's own work. So only a page's tables and its HTML are copied. The copies are styled, and their changes passed on.
import type {Nodes, Root, RootContent} from 'mdast'
import {styleMdast} from 'mdast-util-table-block/internal'
import type {MdastPluginDefinition, PluginFactoryContext} from 'satteri'
import type {AdapterOptions} from 'table-block/internal'
import {createTags} from 'table-block/internal/basics'

type Context = Parameters<NonNullable<MdastPluginDefinition['after']>>[1]

/** Gives the factory of a plugin that applies `defaults` and `allTables`. */
export function createFinisher(
  options: Readonly<AdapterOptions>
): (document: PluginFactoryContext) => MdastPluginDefinition | undefined {
  const {allTables, defaults} = options
  const tags = createTags(options)

  return ({source}) =>
    (allTables && /\||<table/.test(source)) ||
    ((allTables || defaults) && tags.mayBeIn(source))
      ? createPlugin(options)
      : undefined
}

function createPlugin(options: AdapterOptions): MdastPluginDefinition {
  const root: Root = {type: 'root', children: []}
  /** By copy, its view. */
  const views = new Map<Nodes, Nodes>()

  return {
    name: 'table-block-finish',
    html: ({value}) => void root.children.push({type: 'html', value}),
    table: take,
    custom: (view, context) => take(view as Nodes, context),
    mdxJsxFlowElement: take,
    mdxJsxTextElement: take,
    after: (_root, context) => finish(root, views, options, context)
  }

  /** An outermost table comes inside its ancestors, since one of those may keep the defaults from it. */
  function take(view: Nodes, context: Context): void {
    if (!isTable(view)) return
    const ancestors: Nodes[] = []
    for (let one = context.parent(view); one; one = context.parent(one))
      ancestors.push(one)
    if (ancestors.some(isTable)) return

    let node = copy(view, context)
    for (const one of ancestors) node = toCopy(one, [node])
    root.children.push(node as RootContent)
  }

  function copy(view: Nodes, context: Context): Nodes {
    const value =
      view.type === 'tableCell' &&
      context.textContent(view, {includeHtml: true, includeImageAlt: true})
    // Only a cell with a tag needs its nodes.
    const children =
      value && !value.includes('<')
        ? [toCopy({type: 'text', value})]
        : (view as Partial<Root>).children?.map((child) => copy(child, context))
    const node = toCopy(view, children)
    views.set(node, view)
    return node
  }
}

/** With the fields that styling reads. */
function toCopy(view: Nodes, children?: Nodes[]): Nodes {
  const {align, alt, attributes, data, name, type, value} = view as Nodes &
    Record<string, unknown>
  return {align, alt, attributes, children, data, name, type, value} as Nodes
}

function finish(
  root: Root,
  views: Map<Nodes, Nodes>,
  options: AdapterOptions,
  context: Context
): void {
  const wrappers = new Map<Nodes, Record<string, unknown>>()

  styleMdast(root, options, {
    createText: undefined,
    createDiv(hProperties, table) {
      wrappers.set(table, {hName: 'div', hProperties})
      return table
    }
  })

  for (const [node, view] of views) {
    if (node.data !== view.data) context.setField(view, 'data', {...node.data})
    const data = wrappers.get(node)
    const wrapper = data && {type: 'tableBlockWrapper', data}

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

function isTable(node: Nodes): boolean {
  return isJsx(node)
    ? node.name === 'table'
    : node.type === 'table' || node.type === 'tableBlock'
}

function isJsx(node: Nodes): node is Nodes & {type: `mdxJsx${string}`} {
  return node.type.startsWith('mdxJsx')
}
