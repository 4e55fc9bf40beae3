import useBrokenLinks from '@docusaurus/useBrokenLinks'
import components from '@theme-original/MDXComponents'

function Row(props) {
  useBrokenLinks().collectAnchor(props.id)
  return <tr {...props} />
}

export default {...components, tr: Row}
