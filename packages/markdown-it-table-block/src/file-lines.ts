import {isObject} from 'table-block/internal'
import type {State} from './markdown-it.js'
import {normalize} from './tokens.js'

const frontMatter = /^\uFEFF?---.*\n(?:.*\n)*?---[\t ]*\n/

/** The page's file, as Eleventy and VitePress name it. */
export function pathOf(env: State['env']): string | undefined {
  const path = isObject(env?.page) ? env.page.inputPath : env?.path
  return typeof path === 'string' ? path : undefined
}

/** Those hosts cut the front matter off before markdown-it sees a page, which shifts every line. */
export function countLinesAbove(
  text: string,
  path: string | undefined
): number {
  const [matter = ''] = frontMatter.exec(normalize(readPage(path))) ?? []
  return text.startsWith(matter) ? 0 : matter.split('\n').length - 1
}

function readPage(path: string | undefined): string {
  if (!path?.endsWith('.md')) return ''

  try {
    // An import would keep the plugin from bundling for a browser.
    return globalThis.process
      .getBuiltinModule('node:fs')
      .readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}
