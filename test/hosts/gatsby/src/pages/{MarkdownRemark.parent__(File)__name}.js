import {graphql} from 'gatsby'
import React from 'react'
import 'prismjs/themes/prism.css'
import 'rehype-table-block/style.css'

export default function Page({data: {page, excerpted}}) {
  return (
    <main>
      <div dangerouslySetInnerHTML={{__html: page.html}} />
      <p id="plain">{page.plain}</p>
      <p id="markup">{page.markup}</p>
      <p id="markdown">{excerpted.markdown}</p>
    </main>
  )
}

export const query = graphql`
  query ($id: String) {
    page: markdownRemark(id: {eq: $id}) {
      html
      plain: excerpt(pruneLength: 80)
      markup: excerpt(format: HTML, pruneLength: 80)
    }
    excerpted: markdownRemark(fileAbsolutePath: {regex: "/excerpted/"}) {
      markdown: excerpt(format: MARKDOWN)
    }
  }
`
