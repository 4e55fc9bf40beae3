- You type: '`press the # key`'
  YAML reads: A comment, with a warning
  Write this: '`"press the # key"`'

- You type: '`[a, b]`, `{a: b}`'
  YAML reads: Nested data
  Write this: '`` `[a, b]` `` or `"[a, b]"`'

- You type: '`"Hello"`'
  YAML reads: The word without its quotes
  Write this: '`` `"Hello"` `` or `''"Hello"''`'

- You type: '`Note: hot` below its key'
  YAML reads: Nested data
  Write this: '`"Note: hot"`'

- You type: A lone `>` or `|`
  YAML reads: The start of several lines
  Write this: '`">"`'

- You type: Markdown inside `[…]` or `{…}`
  YAML reads: Its own syntax
  Write this: '`{a: "[b](c)"}`'
