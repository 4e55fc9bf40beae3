import {evaluateSync} from '@mdx-js/mdx'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import * as runtime from 'react/jsx-runtime'
import remarkGfm from 'remark-gfm'
import remarkTableBlock from 'remark-table-block'

/** Compiles a page, and runs it. */
export function renderMdx(text) {
  const page = evaluateSync(text, {
    ...runtime,
    remarkPlugins: [remarkGfm, remarkTableBlock]
  })
  return renderToStaticMarkup(createElement(page.default))
}
