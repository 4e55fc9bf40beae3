import useBrokenLinks from '@docusaurus/useBrokenLinks'

/** Shows nothing. `ids` is a list in JSON. */
export default function Anchors({ids}: {ids: string}): null {
  const links = useBrokenLinks()
  for (const id of JSON.parse(ids) as string[]) links.collectAnchor(id)
  return null
}
