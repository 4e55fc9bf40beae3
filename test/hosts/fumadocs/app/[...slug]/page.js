import {DocsBody, DocsPage} from 'fumadocs-ui/layouts/docs/page'
import components from 'fumadocs-ui/mdx'
import {source} from '../source.js'

export function generateStaticParams() {
  return source.generateParams()
}

export default async function Page({params}) {
  const {data} = source.getPage((await params).slug)
  const Body = data.body
  const search =
    typeof data.structuredData === 'function'
      ? await data.structuredData()
      : data.structuredData

  return (
    <DocsPage>
      <DocsBody>
        <Body components={components} />
      </DocsBody>
      <div hidden id="search">
        {JSON.stringify(search)}
      </div>
      <div hidden id="processed">
        {await data.getText('processed')}
      </div>
    </DocsPage>
  )
}
