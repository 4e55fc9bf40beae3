import {test} from 'uvu'
import {createGitUrl} from '../support/install.ts'
import {assertUsable, entries, program} from '../support/use-packages.ts'

test('from a git URL, the plugins import with their types, and the command works', () => {
  assertUsable(
    [
      createGitUrl(),
      'rehype-stringify',
      'remark-parse',
      'remark-rehype',
      'unified',
      'markdown-it@14',
      '@types/markdown-it@14',
      'satteri'
    ],
    Object.values(entries).map((entry) => 'remark-table-block' + entry),
    program(
      'remark-table-block/rehype',
      'remark-table-block/mdast',
      'remark-table-block/markdown-it'
    )
  )
})

test.run()
