import {test} from 'uvu'
import {valuesStayInCells} from '../support/data-values.ts'
import {onGitHub} from '../support/github.ts'
import {holdsAsync} from '../support/property.ts'

test('a value stays in its cell on GitHub', () =>
  holdsAsync(
    valuesStayInCells(
      [{name: 'cmark-gfm', render: onGitHub, lacksBlocks: true}],
      8
    ),
    150
  ))

test.run()
