import {test} from 'uvu'
import {addCommandCases} from '../support/command-cases.ts'
import {onGitHub} from '../support/github.ts'

addCommandCases(onGitHub)

test.run()
