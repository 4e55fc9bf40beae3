/** What a host lends of its file system. Paths are absolute, with `/` between their parts. */
export interface Files {
  /** Gives the path with its links resolved. It may refuse a link, and rejects with the cause if there is no such file. */
  resolve(path: string): Promise<string>
  stat(path: string): Promise<{isFile: boolean; size: number}>
  read(path: string): Promise<Uint8Array>
  /** What a folder holds. A link is never `isFolder`. */
  list(path: string): Promise<Array<{name: string; isFolder: boolean}>>
}

/** Where `path` leads from `folder`. */
export function joinPath(folder: string, path: string): string {
  const [root = '', ...parts] = (
    /^(?:[a-z]:)?\//i.test(path) ? path : `${folder}/${path}`
  ).split('/')
  const kept: string[] = []

  for (const part of parts) {
    if (part === '..') kept.pop()
    else if (part && part !== '.') kept.push(part)
  }

  return `${root}/${kept.join('/')}`
}

/** The way from `folder` to `path`. */
export function relativePath(folder: string, path: string): string {
  const [from = [], to = []] = [folder, path].map((one) =>
    one.split('/').filter(Boolean)
  )
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/')
}

export function isInside(path: string, folder: string): boolean {
  return (path + '/').startsWith(folder.replace(/\/?$/, '/'))
}

export function isGlob(src: string): boolean {
  return /[*?[{]|[!+@]\(/.test(src)
}
