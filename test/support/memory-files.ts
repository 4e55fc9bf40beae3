import {Buffer} from 'node:buffer'

/** The options of `syncPage` for a page in a folder that has these files, and no others. */
export function inMemory(files) {
  const bytesOf = (path) => Buffer.from(files[path.replace('/site/', '')])
  const has = (path) => Object.hasOwn(files, path.replace('/site/', ''))

  return {
    folder: '/site',
    path: '/site/page.md',
    files: {
      resolve: async (path) => path,
      async stat(path) {
        if (!has(path)) throw new Error('no such file')
        return {isFile: true, size: bytesOf(path).length}
      },
      read: async (path) => bytesOf(path),
      list: async () => []
    }
  }
}
