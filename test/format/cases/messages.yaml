- name: an empty block
  markdown: |
    ```yaml:table

    ```
  error: 1
  says: "The block is empty, expected a list of records"
- name: a lone mapping
  markdown: |
    ```yaml:table
    a: 1
    ```
  error: 2
  says: "lone mapping"
- name: no space after a colon
  markdown: |
    ```yaml:table
    - a:1
    ```
  error: 2
  says: "with a space after the colon"
- name: a key indented too little
  markdown: |
    ```yaml:table
    - a: 1
     b: 2
    ```
  error: 3
  says: "line its keys up"
- name: a key indented too much
  markdown: |
    ```yaml:table
    - a: 1
       b: 2
    ```
  error: 3
  says: "line it up with the key above"
- name: a tab as indentation
  markdown: "```yaml:table\n- a: 1\n\tb: 2\n```\n"
  error: 3
  says: "Unexpected tab"
- name: no-break spaces as indentation
  markdown: "```yaml:table\n- a: 1\n\u00a0\u00a0b: 2\n```\n"
  error: 3
  says: "no-break space (U+00A0)"
- name: a link inside braces
  markdown: |
    ```yaml:table
    - {a: [x](y), c: 1}
    ```
  error: 2
  says: "put a value like this in quotes"
- name: code inside brackets
  markdown: |
    ```yaml:table
    - [a, b]
    - [`x`, 2]
    ```
  error: 3
  says: "put a value like this in quotes"
- name: a literal scalar that is not indented
  markdown: |
    ```yaml:table
    - a: |
      text
    ```
  error: 3
  says: "further than the key"
- name: a list on its key’s line
  markdown: |
    ```yaml:table
    - a: - x
         y
    ```
  error: 2
  says: "on the line below its key"
- name: a pipe table in the fence
  markdown: |
    ```yaml:table
    | a | b |
    |---|---|
    ```
  error: 2
  says: "A pipe table needs no fence"
- name: a repeated key names both lines
  markdown: |
    ```yaml:table
    - a: 1
      b: 2
      a: 3
    ```
  error: 4
  says: "on line 2 and line 4. Is a `- ` missing"
- name: a circular alias
  markdown: |
    ```yaml:table
    - a: &x [*x, 1]
    ```
  error: 2
  says: "circular"
- name: a merge of nothing
  markdown: |
    ```yaml:table
    - <<: *no
      a: 1
    ```
  error: 2
  says: "expected an alias of a record"
- name: a third document
  markdown: |
    ```yaml:table
    a: A
    ---
    - a: 1
    ---
    - a: 2
    ```
  error: 6
  says: "third YAML document"
- name: records above the rule
  markdown: |
    ```yaml:table
    - a: 1
    ---
    - a: 2
    ```
  error: 2
  says: "expected the headers"
- name: a misspelled contents
  markdown: |
    ```yaml:table
    content:
    - a: 1
    ```
  error: 2
  says: "Rename `content` to `contents`"
- name: no columns
  markdown: |
    ```yaml:table
    []
    ```
  error: 2
  says: "no columns"
- name: a row among records
  markdown: |
    ```yaml:table
    - a: 1
    - [1]
    ```
  error: 3
  says: "list among records"
- name: a lone bar
  markdown: |
    ```yaml:table
    - a: |
      b: 1
    ```
  warning: 2
  says: "write `\"|\"`"
- name: an unknown table option
  markdown: |
    ```yaml:table
    captoin: x
    contents:
    - a: 1
    ```
  warning: 2
  says: "did you mean `caption`?"
- name: an unknown column option
  markdown: |
    ```yaml:table
    a: {algin: right}
    ---
    - a: 1
    ```
  warning: 2
  says: "did you mean `align`?"
- name: a wrong alignment
  markdown: |
    ```yaml:table
    a: {align: middle}
    ---
    - a: 1
    ```
  warning: 2
  says: "expected `left`, `center` or `right`"
- name: styles as a string
  markdown: |
    ```yaml:table
    a:
      styles: "color: red"
    ---
    - a: 1
    ```
  warning: 3
  says: "expected a style object"
- name: a span spelled as in JSX
  markdown: |
    ```yaml:table
    - a: {value: 1, colSpan: 2}
    ```
  warning: 2
  says: "write `colspan`"
- name: a cell object that is no YAML
  markdown: |
    ```yaml:table
    - a: {value: [x](y), colspan: 2}
    ```
  warning: 2
  says: "looks like a cell object"
- name: a span past the last column
  markdown: |
    ```yaml:table
    - a: {value: 1, colspan: 3}
    - b: 1
    ```
  error: 2
  says: "Make it 2 at most"
- name: a span from the body into the footer
  markdown: |
    ```yaml:table
    contents:
    - a: {value: 1, rowspan: 2}
    footer: {b: 1}
    ```
  error: 3
  says: "past the last row"
- name: a span of zero
  markdown: |
    ```yaml:table
    - a: {value: 1, colspan: 0}
    ```
  error: 2
  says: "1 or more"
- name: a heading that spans
  markdown: |
    ```yaml:table
    a: {name: A, colspan: 2}
    ---
    - a: 1
    ```
  error: 2
  says: "`group`"
- name: groupBy names no column
  markdown: |
    ```yaml:table groupBy=knd
    - {kind: a, b: 1}
    ```
  error: 1
  says: "did you mean `kind`?"
- name: a footer value that groupBy hides
  markdown: |
    ```yaml:table
    groupBy: k
    contents: [{k: a, b: 1}]
    footer: {k: Sum}
    ```
  warning: 4
  says: "Move it to another column"
- name: an open quote on the fence line
  markdown: |
    ```yaml:table caption="x
    - a: 1
    ```
  error: 1
  says: "no closing quote"
- name: an option on the fence line and in the block
  markdown: |
    ```yaml:table caption=x
    caption: y
    contents: [{a: 1}]
    ```
  warning: 2
  says: "Keep one of the two"
- name: JSON lines
  markdown: |
    ```json:table
    {"a": 1}
    {"a": 2}
    ```
  error: 3
  says: "Put all records in one list"
- name: a bare word in JSON
  markdown: |
    ```json:table
    [{"a": hello}]
    ```
  error: 2
  says: "Unexpected name `hello`"
- name: curly quotes in JSON
  markdown: |
    ```json:table
    [{“a”: 1}]
    ```
  error: 2
  says: "straight quotes"
- name: a string over two lines
  markdown: |
    ```json:table
    [{"a": "x
    y"}]
    ```
  error: 2
  says: "write `\\n`"
- name: an open list
  markdown: |
    ```json:table
    [{"a": 1}
    ```
  error: 2
  says: "Close every"
- name: rows with no comma between
  markdown: |
    ```json:table
    [["a"]
     ["b"]]
    ```
  error: 2
  says: "Missing `,`"
- name: an export
  markdown: |
    ```js:table
    export default [{a: 1}]
    ```
  error: 2
  says: "remove all that stands before"
- name: a template with a placeholder
  markdown: |
    ```js:table
    [{a: `${x}`}]
    ```
  error: 2
  says: "template with `${}`"
- name: a spread
  markdown: |
    ```js:table
    [{...other}]
    ```
  error: 2
  says: "Unexpected spread"
- name: a backslash that JS swallows
  markdown: |
    ```js:table
    [{a: "\*x"}]
    ```
  warning: 2
  says: "Write `\\\\*`"
- name: a title above the heading row
  markdown: |
    ```csv:table
    Report
    a,b
    1,2
    ```
  warning: 2
  says: "looks like a title"
- name: a title that a spreadsheet padded
  markdown: |
    ```csv:table
    Report,,
    a,b,c
    1,2,3
    ```
  warning: 2
  says: "looks like a title"
- name: a long and a short row
  markdown: |
    ```csv:table
    a,b
    1,2,3
    4
    ```
  warning: 3
  says: "This row has 3 cells"
  rows:
    - ["a", "b", ""]
    - ["1", "2", "3"]
    - ["4", "", ""]
- name: an open quote in CSV
  markdown: |
    ```csv:table
    a,b
    "x,2
    ```
  error: 3
  says: "never closed"

- name: headers in both places
  markdown: |
    ```yaml:table
    a: A
    ---
    headers: {a: B}
    contents: []
    ```
  error: 4
  says: named twice

- name: a list as a heading
  markdown: |
    ```yaml:table
    a: [x, y]
    ---
    - a: 1
    ```
  error: 2
  says: put it in quotes

- name: a span in the groupBy column
  markdown: |
    ```yaml:table groupBy=a
    - a: {value: x, rowspan: 2}
      b: 1
    - b: 2
    ```
  error: 2
  says: must be text, with no span

- name: two lists in JSON
  markdown: |
    ```json:table
    [{"a": 1}],
    [{"a": 2}]
    ```
  error: 2
  says: Put all records in one list
