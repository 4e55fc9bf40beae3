- You type: '`see #12`, `the # key`'
  YAML reads: A comment
  Write this: '`"see #12"`'

- You type: '`[a, b]`, `{a: b}`'
  YAML reads: Nested data
  Write this: '`"[a, b]"`'

- You type: '`Note: hot` below its key'
  YAML reads: Nested data
  Write this: '`"Note: hot"`'

- You type: '`"Hello"`'
  YAML reads: The word without its quotes
  Write this: '`''"Hello"''`'

- You type: '`null`, `~`'
  YAML reads: An empty cell
  Write this: '`"null"`'

- You type: A lone `>` or `|`
  YAML reads: The start of several lines
  Write this: '`">"`'

- You type: Markdown inside `[…]` or `{…}`
  YAML reads: Its own syntax
  Write this: '`{a: "[b](c)"}`'
