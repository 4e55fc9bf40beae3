// Programs that Debian lacks, or has too old, come from conda-forge.
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {createFolder, succeed} from './install.ts'

/** Installs a package, such as `nodejs=24`, unless `folder` has it. Gives the folder of its programs. */
export function installProgram(name, folder = `${createFolder()}/conda`) {
  if (!existsSync(`${folder}/bin`)) {
    assert.ok(
      !spawnSync('micromamba', ['--version']).error,
      `This suite needs \`micromamba\` on the PATH, to install ${name} from conda-forge.`
    )
    succeed('micromamba', [
      'create',
      '--yes',
      '--quiet',
      '--prefix',
      folder,
      '--override-channels',
      '--channel',
      'conda-forge',
      name
    ])
  }

  return `${folder}/bin`
}
