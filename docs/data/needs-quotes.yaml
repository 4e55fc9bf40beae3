- You type: '`press the # key`'
  YAML reads: A comment, with a warning
  Write this: '`"press the # key"`'

- You type: '`[a, b]`, `{a: b}`'
  YAML reads: Nested data
  Write this: '`` `[a, b]` `` or `"[a, b]"`'

- You type: '`"Hello"`'
  YAML reads: The word without its quotes
  Write this: '`` `"Hello"` `` or `''"Hello"''`'

- You type: '`Text:`, and `Note: hot` on the next line'
  YAML reads: Nested data
  Write this: '`Text: Note: hot` on one line'

- You type: A lone `>` or `|`
  YAML reads: The start of several lines
  Write this: '`">"`'

- You type: Markdown inside `[…]` or `{…}`
  YAML reads: Its own syntax
  Write this: '`{a: "[b](c)"}`'
