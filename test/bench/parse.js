// The least that a converter has to do, if it leaves pipe tables to remark.
import {readFileSync} from 'node:fs'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'

const tree = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .parse(readFileSync('page.md', 'utf8'))
console.log(tree.children[0].children.length)
