import enhanceTables from 'rehype-table-block/client'

export function onRouteDidUpdate(): void {
  enhanceTables()
}
