// Builds before a pack or an install from git. In a global install, as pre-commit makes, npm has not installed the tools for that.
import {execSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import path from 'node:path'
import {root} from './workspaces.js'

const run = (command) => execSync(command, {cwd: root, stdio: ['ignore', 2, 2]})

if (!existsSync(path.join(root, 'node_modules/typescript')))
  run(
    'npm ci --global=false --prefix . --include=dev --install-links=false --ignore-scripts --no-audit --no-fund'
  )
run('npm run build --global=false')
