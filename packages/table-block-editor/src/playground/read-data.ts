import {syncPage, type PageProblem} from 'table-block-service'

/** Gives the block that `sync` would write for a data file, so that its values show as they do in a README. */
export async function readData(
  extension: string,
  bytes: Uint8Array
): Promise<{text: string; problems: PageProblem[]}> {
  const src = `data.${extension}`
  const {problems, text} = await syncPage(
    `<!-- table-block src=${src} to=block -->\n<!-- /table-block -->\n`,
    {
      folder: '/',
      path: '/page.md',
      files: {
        list: async () => [],
        read: async () => bytes,
        resolve: async (path) => path,
        stat: async (path) => ({isFile: path === `/${src}`, size: bytes.length})
      }
    }
  )
  const [fence = ''] = /^([`~])\1{2}[^]*^\1{3,}\n/m.exec(text) ?? []
  return {text: fence, problems}
}
