import {cpSync, readFileSync, symlinkSync} from 'node:fs'
import process from 'node:process'
import {createFolder, execute, root} from './install.ts'

/** A copy in which the release scripts may change files. */
export function copyCheckout() {
  const cwd = createFolder()
  for (const name of 'README.md dist docs packages .release package.json package-lock.json'.split(
    ' '
  ))
    cpSync(root + name, `${cwd}/${name}`, {
      recursive: true,
      filter: (file) => !file.endsWith('node_modules')
    })
  symlinkSync(`${root}node_modules`, `${cwd}/node_modules`)

  return {
    cwd,
    read: (name) => readFileSync(`${cwd}/${name}`, 'utf8'),
    run: (words) =>
      execute(process.execPath, `.release/${words}`.split(' '), {cwd})
  }
}
