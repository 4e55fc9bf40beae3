import assert from 'node:assert/strict'
import {buildSync} from 'esbuild'
import {test} from 'uvu'
import {visitPage} from '../support/browser.ts'
import {examplesOf} from '../support/docs.ts'
import {createFolder, root} from '../support/install.ts'

test('the example in the readme mounts a grid that reports its edit', () => {
  const {value} = examplesOf('packages/table-block-editor/readme.md').find(
    ({isForBrowser}) => isForBrowser
  )
  const folder = createFolder({
    'index.html':
      '<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="main.css"><script type="module" src="main.js"></script>'
  })
  buildSync({
    bundle: true,
    outfile: `${folder}/main.js`,
    stdin: {contents: value, resolveDir: root}
  })

  return visitPage(folder, '/', async (page, logged) => {
    await page.getByRole('gridcell', {name: 'Saw'}).click()
    await page.keyboard.type('*Awl*\n')
    await page.locator('[role=gridcell] em', {hasText: 'Awl'}).waitFor()
    assert.deepEqual(logged, ['- Tool: "*Awl*" # On loan'])
  })
})

test.run()
