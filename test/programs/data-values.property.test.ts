import {test} from 'uvu'
import {
  simpleLinesAreHarmless,
  valuesStayInCells
} from '../support/data-values.ts'
import {onGitHub} from '../support/github.ts'
import {holds, holdsAsync} from '../support/property.ts'

test('a value stays in its cell on GitHub', () =>
  holdsAsync(
    valuesStayInCells(
      [{name: 'cmark-gfm', render: onGitHub, lacksBlocks: true}],
      8
    ),
    150
  ))

test('a simple line needs no check on GitHub', () =>
  holds(simpleLinesAreHarmless([{render: onGitHub}]), 300))

test.run()
