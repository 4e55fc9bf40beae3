import {test} from 'uvu'
import {addCommandCases} from '../support/command-cases.ts'
import {renderTrusted} from '../support/render.ts'

addCommandCases((markdown) => renderTrusted(markdown).html)

test.run()
