// `gatsby build` takes the pages that `gatsby develop` made from their cache, broken ones too. So their errors are cached beside them.
import {surfaceProblems} from 'table-block/internal'
import type {Options} from './options.js'

type Problems = Parameters<typeof surfaceProblems>[0]

/** The parts of Gatsby's API that are used. */
export interface Cache {
  get(key: string): Promise<Problems | undefined>
  set(key: string, value: Problems): Promise<unknown>
}

export interface MarkdownNode {
  fileAbsolutePath?: string | undefined
  internal: {content?: string | undefined; contentDigest: string}
}

interface Context {
  cache: Cache
  getNodesByType: (type: string) => MarkdownNode[]
}

export function storeErrors(
  cache: Cache,
  node: MarkdownNode,
  problems: Problems
): void {
  // As plain data, since the cache is JSON.
  const errors = problems.flatMap((one) => (one.fatal ? {...one} : []))
  if (errors.length > 0) void cache.set(node.internal.contentDigest, errors)
}

export async function onPreBuild(
  {cache, getNodesByType}: Context,
  options: Options
): Promise<void> {
  for (const node of getNodesByType('MarkdownRemark')) {
    const errors = (await cache.get(node.internal.contentDigest)) ?? []
    surfaceProblems(
      errors,
      node.fileAbsolutePath,
      options.report ?? 'fail-build'
    )
  }
}
