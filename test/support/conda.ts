// Programs that Debian lacks, or has too old, come from conda-forge.
import {existsSync} from 'node:fs'
import {createFolder, needProgram, succeed} from './install.ts'

/** Installs a package, such as `nodejs=24`, unless `folder` has it. Gives the folder of its programs. */
export function installProgram(name, folder = `${createFolder()}/conda`) {
  if (!existsSync(`${folder}/bin`)) {
    needProgram('micromamba', `to install ${name} from conda-forge`)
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
