import {createRequire} from 'node:module'
import {checkOptions, checks, type AdapterOptions} from 'table-block/internal'
import {addPlugins, type Settings} from './add-plugins.js'

export type Options = AdapterOptions

/** The part of Docusaurus's configuration that is used. */
interface Config {
  plugins?: unknown[] | undefined
  presets?: unknown[] | undefined
}

type Maker = () => object | Promise<object>

const contentPlugin =
  /(?:^|^@docusaurus\/|@docusaurus[/\\]plugin-)content-(?:blog|docs|pages)(?:$|[/\\])/
const classicPreset =
  /(?:^|^@docusaurus\/|@docusaurus[/\\]preset-)classic(?:$|[/\\])/

/** Gives a site's configuration, with table blocks and what readers get set up for all its docs, blogs and pages. */
export default function withTableBlock<Given extends object>(
  config: Given,
  options?: Readonly<Options> | null
): Given {
  checkOptions('docusaurus-plugin-table-block', options, checks.adapter)
  // Docusaurus also takes a promise, or a function that gives either.
  if (typeof config === 'function')
    return (async () =>
      withTableBlock<object>(await (config as Maker)(), options)) as Given
  if (config instanceof Promise)
    return config.then((given: object) =>
      withTableBlock(given, options)
    ) as Given

  const {plugins = [], presets = []} = config as Config
  const setUp = (settings: unknown) =>
    settings !== false && addPlugins(settings ?? {}, options ?? {})
  const setUpPreset = (settings: Settings) => ({
    ...settings,
    blog: setUp(settings.blog),
    docs: setUp(settings.docs),
    pages: setUp(settings.pages)
  })

  return {
    ...config,
    presets: presets.map((entry) => update(entry, classicPreset, setUpPreset)),
    plugins: [
      ...plugins
        .filter((entry) => entry !== pluginTableBlock)
        .map((entry) => update(entry, contentPlugin, setUp)),
      pluginTableBlock
    ]
  }
}

export {withTableBlock}

/** An entry is a name or a path, alone or with its settings. */
function update(
  entry: unknown,
  name: RegExp,
  change: (settings: Settings) => unknown
): unknown {
  const [module, settings = {}] = [entry].flat() as [unknown, Settings?]
  return typeof module === 'string' && name.test(module)
    ? [module, change(settings)]
    : entry
}

function pluginTableBlock() {
  const {resolve} = createRequire(import.meta.url)
  return {
    name: 'docusaurus-plugin-table-block',
    getClientModules: () => [
      resolve('rehype-table-block/base.css'),
      resolve('./client/on-route.js')
    ]
  }
}
