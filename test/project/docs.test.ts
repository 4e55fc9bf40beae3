import assert from 'node:assert/strict'
import {existsSync, readdirSync, readFileSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import {compileSync} from '@mdx-js/mdx'
import {transformSync} from 'esbuild'
import {toString} from 'mdast-util-to-string'
import remarkTableBlock from 'remark-table-block'
import {blockOptions} from 'table-block/internal'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import {command} from '../support/command.ts'
import {
  examplesOf,
  forWhole,
  isPublished,
  pages,
  readText
} from '../support/docs.ts'
import {
  createFolder,
  execute,
  root,
  succeed,
  writeFiles
} from '../support/install.ts'
import {gfm, render} from '../support/render.ts'

/** Finds this checkout's commands, which npm links only in a user's project. */
const npx = `npx() {
  [ "$1" = --no-install ] && shift
  if [ "$1" = table-block ]; then shift; node "$ROOT/packages/table-block-cli/bin/table-block.js" "$@"
  else "node_modules/.bin/$@"; fi
}`

const runners = {
  md({value}) {
    const {html, messages} = render(value)
    assert.deepEqual(messages.map(String), [])
    assert.match(html, /class="table-block/)
    return html
  },
  mdx: ({value}) =>
    assert.match(
      String(
        compileSync(value, {
          remarkPlugins: [[remarkTableBlock, {report: 'throw'}]]
        })
      ),
      /_components\.td/
    ),
  js({value}, cwd) {
    writeFiles(cwd, {'example.mjs': value})
    return succeed(process.execPath, ['example.mjs'], {cwd}).output
  },
  jsx: ({value}, cwd) =>
    runners.js(
      {value: transformSync(value, {jsx: 'automatic', loader: 'jsx'}).code},
      cwd
    ),
  sh({value, status}, cwd) {
    const script = `set -e\nexec 2>&1\n${npx}\n${value}`
    const result = execute('sh', ['-c', script], {cwd, env: {ROOT: root}})
    assert.equal(result.status, status, result.output)
    return result.output
  }
}

/** What a reader of the manual has: the one tarball, and none of the other packages. */
const installed = createFolder()
for (const name of readdirSync(`${root}node_modules`))
  if (!name.includes('table-block'))
    symlinkSync(`${root}node_modules/${name}`, `${installed}/${name}`)
symlinkSync(root, `${installed}/remark-table-block`)

for (const page of pages) {
  const cwd = createFolder()
  const isReadme = page.startsWith('packages')
  const hasOwnNames = isReadme && !page.includes('/remark-table-block/')
  symlinkSync(
    hasOwnNames ? `${root}node_modules` : installed,
    `${cwd}/node_modules`
  )

  for (const example of examplesOf(page)) {
    const {lang, value, line, site, title, expected} = example
    // The install tests cover what `npm` does, and the browser's suite runs its own examples.
    if (lang === 'text' || example.isForBrowser || value.startsWith('npm '))
      continue

    if (title && lang === 'js') {
      test(`${page}:${line} is the tested configuration`, () => {
        const tested = readText(
          `test/hosts/${site ?? path.basename(page, '.md')}/${title}`
        )
        assert.equal(value, hasOwnNames ? tested : forWhole(tested))
      })
    } else if (example.isSynced) {
      test(`${page}:${line} is what \`sync\` writes`, async () => {
        const emptied = value.replaceAll(/^\|.*\n/gm, '')
        writeFiles(cwd, {'synced.md': emptied})
        const {status, stderr} = await command('sync synced.md --frail', {cwd})
        assert.equal(status, 0, stderr)
        assert.equal(readFileSync(`${cwd}/synced.md`, 'utf8'), value)
      })
    } else if (title) {
      writeFiles(cwd, {[title]: value})
    } else {
      test(`${page}:${line} works`, () => {
        const actual = runners[lang](example, cwd)
        const isHtml = expected?.type === 'html' || expected?.lang === 'html'
        const tidy = (text) =>
          isHtml ? text.replaceAll('\n', '') : text.trim()
        if (expected || lang === 'sh')
          assert.equal(tidy(actual), tidy(expected.value))
      })
    }
  }

  test(`${page} links to what exists`, () => {
    for (const [named] of readText(page).matchAll(
      /(?<=`)docs\/[\w/-]+\.md(?=`)/g
    ))
      if (isReadme) assert.ok(existsSync(path.join(root, named)), named)
    visit(gfm().parse(readText(page)), ['link', 'image'], ({url}) => {
      if (url.startsWith('https:')) return
      const [file, hash] = url.split('#')
      const target = file ? path.join(path.dirname(page), file) : page
      assert.ok(existsSync(path.join(root, target)), url)
      assert.ok(!hash || anchorsOf(target).includes(hash), url)
    })
  })
}

function anchorsOf(page) {
  return gfm()
    .parse(readText(page))
    .children.filter(({type}) => type === 'heading')
    .map((node) =>
      toString(node)
        .toLowerCase()
        .replaceAll(/[^\w -]/g, '')
        .replaceAll(' ', '-')
    )
}

test('no command line fetches a package by one of our names, which a stranger could hold', () => {
  for (const page of pages) {
    assert.doesNotMatch(readText(page), /\bnpx (?!--no-install )/, page)
    if (!isPublished)
      assert.doesNotMatch(
        readText(page),
        /\b(?:npm|pnpm|yarn) (?:add|dlx|i|install)(?: [\w-]+)* [\w-]*table-block[\w-]*[\s`]/,
        page
      )
  }
})

test('the README shows the block of its picture, and renders that file', () => {
  const [block, commands] = examplesOf('README.md')
  assert.equal(block.value, readText('docs/examples/install.md'))
  assert.match(commands.value, / render docs\/examples\/install\.md /)
})

test('the manual’s grid is that of the readme, which a browser runs', () => {
  const [inManual, inReadme] = [
    'docs/api.md',
    'packages/table-block-editor/readme.md'
  ].map((page) => examplesOf(page).find((one) => one.isForBrowser).value)
  assert.equal(inManual, forWhole(inReadme))
})

test('the tables that come from data files are up to date', async () => {
  const {table, column, cell} = JSON.parse(readText('docs/data/options.json'))
  assert.deepEqual(
    [table, column, cell]
      .flat()
      .map(({name, help}) => [name, help.split(' One of ')[0]]),
    Object.values(blockOptions).flatMap((options) =>
      Object.entries(options).map(([name, {help}]) => [name, help])
    ),
    'Run `npm run docs`'
  )
  const {status, stderr} = await command('sync docs --check')
  assert.equal(status, 0, stderr)
  assert.match(stderr, / 0 of [1-9]/)
})

test('every kind of message is explained', () => {
  const ruleIds = [
    ...readText('packages/table-block/src/problems/problem.ts').matchAll(
      /^ {2}\| '(.+)'$/gm
    )
  ]
  assert.ok(ruleIds.length > 20)
  for (const [, ruleId] of ruleIds)
    assert.ok(readText('docs/messages.md').includes(`\`${ruleId}\``), ruleId)
})

test.run()
