// A minimal site for a host. `SITES=folder` keeps the sites there, which saves installing again.
import assert from 'node:assert/strict'
import {spawn} from 'node:child_process'
import {cpSync, readdirSync, readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import process from 'node:process'
import {select, selectAll} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import {installProgram} from './conda.ts'
import {forWhole} from './docs.ts'
import {
  createFolder,
  execute,
  install,
  pack,
  packWhole,
  root,
  writeFiles
} from './install.ts'
import {count, parseHtml} from './render.ts'

const hosts = path.join(root, 'test/hosts')
const quiet = {
  ASTRO_TELEMETRY_DISABLED: '1',
  CI: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1'
}
const common = (name) => readFileSync(path.join(hosts, 'page', name))

export const content = {
  badge: common('badge.js'),
  broken: common('broken.md'),
  care: common('care.md'),
  away: '---\ntitle: Away\n---\n\n[Back](../controls/)\n',
  controls: common('controls.md'),
  looks: common('looks.md'),
  markdown: common('page.md'),
  warned: common('warned.md'),
  picture: common('picture.png'),
  mdx: (badgePath) =>
    `${common('page.md')}\nimport Badge from '${badgePath}'\n${common('component.mdx')}`
}

export function createSite(name, adapters = []) {
  const folder = process.env.SITES
    ? path.resolve(process.env.SITES, name)
    : createFolder()
  const at = (file) => path.join(folder, file)
  const remove = (...files) =>
    files.forEach((file) => rmSync(at(file), {force: true, recursive: true}))
  const tarballs = pack()
  const packages = [
    'table-block',
    'mdast-util-table-block',
    'remark-table-block',
    'rehype-table-block',
    ...adapters
  ]
  cpSync(path.join(hosts, name), folder, {recursive: true})
  const {engines} = JSON.parse(readFileSync(at('package.json'), 'utf8'))
  const programs = engines
    ? [installProgram(`nodejs=${engines.node}`, at('.conda'))]
    : []
  remove(...packages.map((one) => `node_modules/${one}`))
  install(
    folder,
    packages.map((one) => tarballs[one])
  )

  const PATH = [...programs, at('node_modules/.bin'), process.env.PATH]
  const env = {...quiet, PATH: PATH.join(path.delimiter)}
  let isWhole = false

  return {
    at,
    remove,
    write: (files) => writeFiles(folder, files),
    read: (file) => parseHtml(readFileSync(at(file), 'utf8')),
    /** The text of one of the site's files, as it is committed. */
    original: (file) => readFileSync(path.join(hosts, name, file), 'utf8'),
    /** Writes the tested configuration, with each `[from, to]` replaced. */
    configure(file, ...changes) {
      let text = readFileSync(path.join(hosts, name, file), 'utf8')
      for (const [from, to] of changes) {
        assert.ok(text.includes(from), `${file} has no ${from}`)
        text = text.replaceAll(from, to)
      }
      writeFiles(folder, {[file]: isWhole ? forWhole(text) : text})
    },
    run: (command, ...words) => execute(command, words, {cwd: folder, env}),
    /** Starts a program that goes on running, in a process group of its own. */
    start: (command, ...words) =>
      spawn(command, words, {
        cwd: folder,
        detached: true,
        env: {...process.env, ...env}
      }),
    /** From now on, the site has the one tarball, and imports from it as its guide does. */
    installWhole() {
      isWhole = true
      for (const file of readdirSync(path.join(hosts, name), {recursive: true}))
        if (/\.(?:astro|css|m?js)$/.test(file)) this.configure(file)
      remove(...packages.map((one) => `node_modules/${one}`))
      install(folder, [packWhole()])
    }
  }
}

export function assertBuilt({status, output}) {
  assert.equal(status, 0, output)
}

/** `broken.md` is named with the line of its fault. */
export function assertReported({output}, file) {
  assert.ok(
    output.includes(`${file}:9:3: error: The key \`tool\` stands twice`),
    output
  )
}

/** Runs `build` twice, since a host may take a page from its cache without asking us. */
export function assertFailsTwice(build, file) {
  for (const result of [build(), build()]) {
    assert.notEqual(result.status, 0, result.output)
    assertReported(result, file)
  }
}

/** The build has printed the warning of `warned.md`, and gone on. */
export function assertWarned(result) {
  assertBuilt(result)
  assert.match(result.output, /warned\S*:9:\d+: warning: /)
}

export function assertErrorShown(tree) {
  assert.match(
    toString(select('.table-block-error', tree)),
    /on line 9: The key tool stands twice[^]*tool: Drill/
  )
  assert.equal(toString(select('.table-block-error > p code', tree)), 'tool')
}

/** `highlight` and `image` select what the host makes of code and of a local image. */
export function assertCommonPage(tree, {highlight, image}) {
  const table = select('table.table-block', tree)
  const rows = selectAll(':scope > tbody > tr', table)
  const [saw, drill, plane, chisel, clamps, bench] = rows
  const texts = (selector, node) =>
    selectAll(selector, node).map((one) => toString(one).trim())
  const price = select('td:last-child', saw)

  assert.equal(rows.length, 6)
  assert.deepEqual(texts(':scope > caption, :scope > thead th', table), [
    'Tools',
    'Tool',
    'Notes',
    'Price'
  ])
  assert.deepEqual(texts('th[scope=row], li', saw), ['Saw', 'crosscut', 'rip'])
  assert.equal(toString(price), '1.10')
  assert.match(price.properties.style, /color: ?#b00020; ?font-weight: ?700/)
  assert.match(`${price.properties.align} ${price.properties.style}`, /right/)
  // On a busy machine, Shiki runs out of time and leaves the rest of the line in its first token.
  assert.match(texts(`pre ${highlight}`, drill).join('\n'), /^const\b/m)
  assert.equal(count(`img[alt="A plane"]${image}`, plane), 1)

  const [care, maker, note] = selectAll('a', chisel).map(
    ({properties}) => properties.href
  )
  assert.match(care, /^(?:\.\/)?(?:\.\.)?\/care\/$/)
  assert.equal(maker, 'https://example.com/maker')
  assert.match(
    toString(select(`li[id="${note.slice(1)}"]`, tree)),
    /Hardened steel/
  )
  assert.deepEqual(texts('table td', clamps), ['small', '4', 'large', '2'])
  assert.deepEqual(texts('td[colspan="2"]', bench), ['Not for sale'])
  assert.equal(
    count(
      '[data-table-block-style], .table-block-error, table > p, tr > p',
      tree
    ),
    0
  )
}

export function assertComponents(tree) {
  assert.equal(toString(select('td:has(> mark)', tree)), 'new with 21 left')
  assert.equal(
    toString(select('td > div.block:first-child + p', tree)),
    'Below'
  )
}

export function assertOverrides(tree) {
  assert.equal(
    count('table:not([data-override]), td:not([data-override])', tree),
    0
  )
}
