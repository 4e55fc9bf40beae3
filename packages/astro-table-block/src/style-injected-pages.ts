import path from 'node:path'

/** The part of a route that is used. `entrypoint` starts at the site's root. */
export interface Route {
  entrypoint: string
  origin: string
  type: string
}

/**
 * A Vite plugin that puts `statement` atop the pages that integrations add,
 * such as all of Starlight's. Astro 7.5.3 gives those no `page-ssr` script.
 */
export function styleInjectedPages(
  statement: string,
  root: string,
  getRoutes: () => Route[]
) {
  return {
    name: 'astro-table-block-styles',
    enforce: 'post' as const,
    transform(code: string, id: string) {
      const isInjected = ({entrypoint, origin, type}: Route) =>
        origin === 'external' &&
        type === 'page' &&
        path.resolve(root, entrypoint) === path.resolve(id)

      // No line moves, so the source map still holds.
      return id.endsWith('.astro') && getRoutes().some(isInjected)
        ? {code: `${statement};${code}`, map: null}
        : undefined
    }
  }
}
