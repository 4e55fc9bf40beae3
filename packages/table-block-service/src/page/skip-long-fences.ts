// The Markdown parser takes seconds and 400 MB for each megabyte of a fence, before any limit can refuse that block.
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {parseWithout} from './parse-without.js'

/** A fence with no margin: its first line, and its text up to its last line or the end of the page. */
const fence =
  /^(?<top>(?<marks>`{3,}|~{3,}).*(?:\r\n?|\n))(?<body>[^]*?)(?:^ {0,3}\k<marks>[`~]*[\t ]*$|$(?![^]))/gm
/** A fence with fewer characters is left to the parser. */
const longBody = 20_000
/** These lines could end the front matter that a fence stands in. */
const matterEnd = /^(?:---|\+\+\+)/

/** A plugin that keeps the text of long fences from the parser. The tree is the same. */
export function remarkSkipLongFences(this: Processor): undefined {
  const parse = this.parser as (source: string) => Root

  this.parser = (source) => parseAround(source, parse) ?? parse(source)
}

/** Gives nothing if the page has no long fence, or if the parser sees something else there. */
function parseAround(
  source: string,
  parse: (source: string) => Root
): Root | undefined {
  const fences = [...source.matchAll(fence)].flatMap(
    ({0: whole, groups: {body = '', top = ''} = {}, index}) =>
      body.length < longBody
        ? []
        : {body, index, from: index + top.length, end: index + whole.length}
  )
  if (fences.length === 0) return
  const isSpare = (line: string, offset: number) =>
    fences.some(
      ({body, from}) => offset >= from && offset < from + body.length
    ) && !matterEnd.test(line)
  let tree: Root

  try {
    tree = parseWithout(source, isSpare, {parse})
  } catch {
    // The error is to have its true place.
    return
  }

  for (const {body, end, index} of fences) {
    const node = tree.children.find(
      ({position}) =>
        position?.start.offset === index && position.end.offset === end
    )
    if (node?.type !== 'code') return
    node.value = body.replace(/(?:\r\n?|\n)$/, '').replaceAll('\0', '\uFFFD')
  }

  return tree
}
