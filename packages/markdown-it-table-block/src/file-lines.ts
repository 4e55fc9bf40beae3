import type {State} from './markdown-it.js'

/** The page's file, as Eleventy and VitePress name it. They cut the front matter off, which shifts every line. */
export function fileOf(env: State['env']): {path?: string; text?: string} {
  const {inputPath: path = env?.path} = Object(env?.page) as {
    inputPath?: unknown
  }
  if (typeof path !== 'string') return {}
  if (!path.endsWith('.md')) return {path}

  try {
    // An import would keep the plugin from bundling for a browser.
    const {readFileSync} = globalThis.process.getBuiltinModule('node:fs')
    return {path, text: readFileSync(path, 'utf8')}
  } catch {
    return {path}
  }
}
