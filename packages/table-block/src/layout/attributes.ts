import type {Properties} from '../style/pack-styles.js'

export type Attributes = Array<[name: string, value: string]>

/** Properties as HTML attributes, for hosts that write HTML themselves. */
export function toAttributes(properties: Properties | undefined): Attributes {
  return Object.entries(properties ?? {}).map(([name, value]) => [
    toAttributeName(name),
    Array.isArray(value) ? value.join(' ') : String(value)
  ])
}

function toAttributeName(property: string): string {
  if (property === 'className') return 'class'
  const hasDashes = /^(?:aria|data)[A-Z]/.test(property)
  return property.replaceAll(/[A-Z]/g, hasDashes ? '-$&' : '$&').toLowerCase()
}
