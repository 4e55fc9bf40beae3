import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import rehypeTableBlock from 'rehype-table-block'
import remarkTableBlock from 'remark-table-block'
import {checkOptions, checks, splitOptions} from 'table-block/internal'
import type {AdapterOptions} from 'table-block/internal'
import {createBuilder} from './satteri-build.js'
import {createFinisher} from './satteri-finish.js'
import {styleInjectedPages, type Route} from './style-injected-pages.js'
import {remarkFileLines, remarkSmartCells} from './unified-plugins.js'
import type {Smartypants} from './unified-plugins.js'
import {watchMdx} from './watch-mdx.js'

export type Options = AdapterOptions

/** The part of Astro's configuration that is used. */
interface MarkdownConfig {
  processor?: {name: string; options?: unknown} | undefined
  smartypants?: unknown
}

interface Setup {
  config: {markdown: MarkdownConfig; root: URL}
  injectScript?: (stage: 'page' | 'page-ssr', code: string) => void
  logger?: {warn(text: string): void}
  updateConfig?: (config: {vite: {plugins: Array<{name: string}>}}) => unknown
}

interface ProcessorOptions {
  mdastPlugins?: unknown[]
  remarkPlugins?: unknown[]
  rehypePlugins?: unknown[]
  smartypants?: Smartypants
}

/** The Astro integration, for `.md`, `.mdx` and content collections. */
export default function tableBlock(given?: Readonly<Options> | null) {
  checkOptions('astro-table-block', given, checks.adapter)
  const options: Options = {...given, report: given?.report ?? 'fail-build'}
  let routes: Route[] = []

  return {
    name: 'astro-table-block',
    hooks: {
      'astro:config:setup'({
        config,
        injectScript,
        logger,
        updateConfig
      }: Setup): void {
        const styles = `import ${locate('base.css')}`
        addPlugins(config.markdown, options)
        injectScript?.('page-ssr', styles)
        injectScript?.('page', createLoader())
        updateConfig?.({
          vite: {
            plugins: [
              watchMdx(options, (text) => logger?.warn(text)),
              styleInjectedPages(
                styles,
                fileURLToPath(config.root),
                () => routes
              )
            ]
          }
        })
      },
      'astro:routes:resolved'(resolved: {routes: Route[]}): void {
        routes = resolved.routes
      }
    }
  }
}

/** Only a page with such a table downloads the script. */
function createLoader(): string {
  return `const run = () => document.querySelector('[data-table-block-sort],[data-table-block-filter],[data-table-block-stack],[data-table-block-sticky],.table-block-wrapper:not(:lang(en)),.table-block-link:not(:lang(en))') &&
    import(${locate('client')}).then((module) => module.default())
  run()
  document.addEventListener('astro:page-load', run)`
}

/** As a quoted path, since the site itself need not depend on that package. */
function locate(name: string): string {
  return JSON.stringify(
    createRequire(import.meta.url).resolve(`rehype-table-block/${name}`)
  )
}

/** Ours go first, so that a site's own plugins see the cells. */
function addPlugins(markdown: MarkdownConfig, options: Options): void {
  const name = markdown.processor?.name
  const own: ProcessorOptions = markdown.processor?.options ?? {}

  if (name === 'satteri' && own.mdastPlugins) {
    // Astro keeps rendered content until the JSON of its configuration changes.
    own.mdastPlugins.unshift(
      Object.assign(createBuilder(options), {toJSON: () => options})
    )
    // Text is measured once the site's own plugins have changed it.
    own.mdastPlugins.push(createFinisher(options))
  } else if (name === 'unified' && own.remarkPlugins && own.rehypePlugins) {
    const {format, style} = splitOptions(options)
    own.remarkPlugins.unshift(
      [remarkFileLines, format],
      [remarkTableBlock, format],
      [remarkSmartCells, () => own.smartypants ?? markdown.smartypants]
    )
    own.rehypePlugins.unshift([rehypeTableBlock, style])
  } else {
    throw new Error(
      `astro-table-block: Unexpected Markdown processor \`${name}\`, expected \`satteri\` or \`unified\`, as in Astro 7`
    )
  }
}
