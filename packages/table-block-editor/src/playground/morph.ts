/** Gives `own` the children of `wanted`, and keeps those that are equal, so that the browser lays out little. */
export function morph(own: Node, wanted: Node): void {
  const [old, fresh] = [[...own.childNodes], [...wanted.childNodes]]
  let same = 0

  while (same < old.length && old[same]?.isEqualNode(fresh[same] ?? null))
    same++
  while (
    old.length > same &&
    fresh.length > same &&
    old.at(-1)?.isEqualNode(fresh.at(-1) ?? null)
  ) {
    old.pop()
    fresh.pop()
  }

  const [gone, added] = [old.slice(same), fresh.slice(same)]
  const next = own.childNodes[old.length] ?? null

  if (gone.length === added.length) {
    for (const [index, node] of gone.entries()) {
      const twin = added[index] ?? node
      if (node.cloneNode().isEqualNode(twin.cloneNode())) morph(node, twin)
      else node.replaceWith(twin)
    }
    return
  }

  for (const node of gone) node.remove()
  for (const node of added) own.insertBefore(node, next)
}
