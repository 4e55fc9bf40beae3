import process from 'node:process'
import fc from 'fast-check'

/** Seeded and quick. For a deeper search: `SEED=7 RUNS=20 npm test`, which is 20 times as many. */
export function holds(property, runs) {
  void fc.assert(property, settingsFor(runs))
}

export function holdsAsync(property, runs) {
  return fc.assert(property, settingsFor(runs))
}

/** The values themselves, for a property of their whole. */
export function sample(arbitrary, runs) {
  return fc.sample(fc.noBias(arbitrary), settingsFor(runs))
}

function settingsFor(runs) {
  return {
    includeErrorInReport: true,
    numRuns: runs * Number(process.env.RUNS ?? 1),
    seed: Number(process.env.SEED ?? 1)
  }
}

/** Text that is joined from `pieces`, so that syntax collides far more often than by chance. */
export function joined(pieces, maxLength = 6) {
  return fc
    .array(fc.constantFrom(...pieces), {maxLength, size: 'max'})
    .map((parts) => parts.join(''))
}

const words = 'a word é 語 😀 1 1.10 null ~ x_y'
const marks = String.raw`* ** _ __ ~~ [ ] ( ) ! # - + > < & : , . ; " ' \ / @ $ { } ^ = ? ---`
const constructs = String.raw`**b** *i* _i_ [l](/u) ![i](i.png) ~~d~~ [ref] [t][ref] [^note] [x] &amp; &copy; &#10; \*`
const urls =
  'https://a.example/b_c www.a.example a@b.example <https://a.example>'

export const markdownPieces = [words, marks, constructs, urls, '` `` `c`']
  .flatMap((pieces) => pieces.split(' '))
  .concat(' ', ' ', ' ', '  ', '\u00A0', '- ', '1. ', '# ', ': ')
  .concat('` c `', '[l](/u "t")')

export const definitions = '\n[ref]: /ref\n\n[^note]: Note\n'
