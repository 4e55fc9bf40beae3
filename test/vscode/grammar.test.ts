import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {test} from 'uvu'
import {grammar} from '../../packages/vscode-table-block/src/grammar.ts'
import {root} from '../support/install.ts'
import {installVscode} from '../support/vscode.ts'

const require = createRequire(`${root}packages/vscode-table-block/`)
const textmate = require('vscode-textmate')
const oniguruma = require('vscode-oniguruma')
const extensions = installVscode()
const builtIn = {
  'text.html.markdown': 'markdown-basics/syntaxes/markdown.tmLanguage.json',
  'source.js': 'javascript/syntaxes/JavaScript.tmLanguage.json',
  'source.json.comments': 'json/syntaxes/JSONC.tmLanguage.json'
}

await oniguruma.loadWASM(
  readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))
)
const markdown = await new textmate.Registry({
  getInjections: (scope) =>
    scope === 'text.html.markdown' ? [grammar.scopeName] : [],
  loadGrammar: async (scope) =>
    scope === grammar.scopeName
      ? grammar
      : builtIn[scope] &&
        JSON.parse(readFileSync(`${extensions}/${builtIn[scope]}`, 'utf8')),
  onigLib: Promise.resolve(oniguruma)
}).loadGrammar('text.html.markdown')

/** Gives a function from a word to the scopes of the first token that has it. */
function highlight(text) {
  let state = textmate.INITIAL
  const tokens = text.split('\n').flatMap((line) => {
    const result = markdown.tokenizeLine(line, state)
    state = result.ruleStack
    return result.tokens.map(({startIndex, endIndex, scopes}) => [
      line.slice(startIndex, endIndex),
      scopes.join(' ')
    ])
  })
  return (word) => tokens.find(([content]) => content.includes(word))[1]
}

const after = '\n\n# After\n'
const assertEnded = (scopesOf) =>
  assert.match(scopesOf('After'), /^text\.html\.markdown markup\.heading/)

const languages = [
  ['yaml', '- Key: x', /entity\.name\.tag/],
  ['YML', '- {a: 1, Key: x}', /entity\.name\.tag/],
  ['json', '[{"Key": 1}]', /property-name/],
  ['js', '[{Key: `open', /object-literal\.key/],
  ['csv', 'a,"Key"', /string\.quoted/],
  ['tsv', 'a\t**Key**', /markup\.bold/]
]

for (const [language, body, scope] of languages) {
  test(`${language}, in both orders`, () => {
    for (const tag of [`${language}:table`, `table:${language}`]) {
      const scopesOf = highlight(
        `\`\`\`${tag} caption="C"\n${body}\n\`\`\`${after}`
      )
      assert.match(scopesOf('Key'), scope)
      assert.match(scopesOf('caption'), /attribute-name/)
      assertEnded(scopesOf)
    }
  })
}

for (const value of [
  '[a](b)',
  '[open',
  '"lone',
  "it's",
  '{open',
  '`open',
  '|\n    <!-- open',
  '|\n    ```js\n    /* open'
]) {
  test(`${JSON.stringify(value)} spoils neither the next key nor the page`, () => {
    const scopesOf = highlight(
      `\`\`\`\`table\n- A: ${value}\n  Next: x\n\`\`\`\`${after}`
    )
    assert.match(
      scopesOf('Next'),
      /embedded\.block\.yaml entity\.name\.tag\.yaml$/
    )
    assertEnded(scopesOf)
  })
}

test('a `|` cell is Markdown, with code and blocks of its own', () => {
  const scopesOf = highlight(
    `\`\`\`\`yaml:table\n- A: x\n  B: |\n    ## Title\n\n    \`\`\`js\n    const a = 1\n    \`\`\`\n\n    \`\`\`yaml:table\n    - Inner: 1\n    \`\`\`\n- Last: y\n\`\`\`\`${after}`
  )
  assert.match(scopesOf('Title'), /markup\.heading/)
  assert.match(scopesOf('const'), /storage\.type\.js/)
  assert.match(scopesOf('Inner'), /block\.markdown .*entity\.name\.tag/)
  assert.match(
    scopesOf('Last'),
    /^(?!.*embedded\.block\.markdown).*entity\.name\.tag/
  )
  assertEnded(scopesOf)
})

test('a `#` is a comment only where the format takes it for one', () => {
  const isComment = (line) =>
    highlight(`\`\`\`table\n- A: x\n${line}\n\`\`\``)('word').includes(
      'comment'
    )

  for (const line of [
    '# word',
    '  #word: 1',
    '  B: 1  # word',
    '  B: 1 # word',
    '  B: # word'
  ])
    assert.ok(isComment(line), line)
  for (const line of [
    '  B: #word',
    '  B: see #12 word',
    '  # of word: 5',
    '  B: The # of word',
    '  B: `a # word`',
    '  Issue #: word'
  ])
    assert.ok(!isComment(line), line)
})

test('in a list and in a quote', () => {
  for (const [first, prefix] of [
    ['1. Item', '   '],
    ['> Quote', '> ']
  ]) {
    const scopesOf = highlight(
      [first, '```yaml:table', '- Key: x', '```', '', 'Prose'].join(
        `\n${prefix}`
      ) + after
    )
    assert.match(scopesOf('Key'), /entity\.name\.tag/)
    assert.doesNotMatch(scopesOf('Prose'), /fenced_code/)
    assertEnded(scopesOf)
  }
})

test('other fences are left alone', () => {
  assert.doesNotMatch(highlight('```tables\n- Key: x\n```')('Key'), /entity/)
  assertEnded(highlight(`~~~\n\`\`\`yaml:table\n~~~${after}`))
})

test.run()
