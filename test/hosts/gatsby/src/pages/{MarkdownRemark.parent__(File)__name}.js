import {graphql} from 'gatsby'
import React from 'react'
import 'prismjs/themes/prism.css'
import 'rehype-table-block/style.css'

export default function Page({data: {page, pictureless}}) {
  return (
    <main>
      <div dangerouslySetInnerHTML={{__html: page.html}} />
      <p id="plain">{page.plain}</p>
      <p id="markup">{page.markup}</p>
      <p id="markdown">{pictureless.markdown}</p>
    </main>
  )
}

// With gatsby-remark-images, a Markdown excerpt crashes on a local image, in a table or not.
export const query = graphql`
  query ($id: String) {
    page: markdownRemark(id: {eq: $id}) {
      html
      plain: excerpt(pruneLength: 80)
      markup: excerpt(format: HTML, pruneLength: 80)
    }
    pictureless: markdownRemark(fileAbsolutePath: {regex: "/pictureless/"}) {
      markdown: excerpt(format: MARKDOWN, pruneLength: 80)
    }
  }
`
