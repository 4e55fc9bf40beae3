import markdownItTableBlock, {type Options} from 'markdown-it-table-block'
import {addScript, type MarkdownIt} from './add-script.js'

export type {Options} from 'markdown-it-table-block'

/** The part of VitePress's configuration that is used. */
interface Config {
  extends?: object | undefined
  markdown?: {config?: (md: MarkdownIt) => unknown} | undefined
}

type Maker = (...given: unknown[]) => object | Promise<object>

/** A site and the theme that it extends may both be wrapped. */
const served = new WeakSet<MarkdownIt>()

/** Gives a site's configuration, with table blocks and what readers get set up for all its pages. */
export default function withTableBlock<Given extends object>(
  config: Given,
  options?: Readonly<Options> | null
): Given {
  // VitePress also takes a promise, or a function that gives either.
  if (typeof config === 'function')
    return (async (...given: unknown[]) =>
      withTableBlock<object>(
        await (config as Maker)(...given),
        options
      )) as Given
  if (config instanceof Promise)
    return config.then((given: object) =>
      withTableBlock(given, options)
    ) as Given

  const {extends: base, markdown} = config as Config
  // In VitePress 1, a `markdown.config` of ours would replace that of the base.
  if (base && !markdown?.config)
    return {...config, extends: withTableBlock(base, options)}

  return {
    ...config,
    markdown: {
      ...markdown,
      config(md: MarkdownIt) {
        if (served.has(md)) return markdown?.config?.(md)
        served.add(md)
        const result = markdown?.config?.(md)
        markdownItTableBlock(md, {
          ...options,
          report: options?.report ?? 'fail-build'
        })
        addScript(md)
        return result
      }
    }
  }
}

export {withTableBlock}
