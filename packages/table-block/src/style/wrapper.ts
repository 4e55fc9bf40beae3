import type {Properties} from './pack-styles.js'

/** Gives a function that turns each caption of a page into the properties of its table's wrapper. */
export function createWrapperNamer(
  fallback: string
): (caption: string) => Properties {
  const counts = new Map<string, number>()

  return (caption) => {
    const name = caption.replaceAll(/\s+/g, ' ').trim() || fallback
    // Regions need names that tell them apart.
    const count = (counts.get(name) ?? 0) + 1
    counts.set(name, count)

    return {
      className: ['table-block-wrapper'],
      role: 'region',
      ariaLabel: count > 1 ? `${name} ${count}` : name,
      tabIndex: 0,
      style: 'overflow-x: auto'
    }
  }
}
