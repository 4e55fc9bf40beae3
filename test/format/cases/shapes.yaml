- name: more text that YAML refuses
  markdown: |
    ```yaml:table
    - v: ?
    - v: ,x
    - v: |x|
    - v: 'tis
    - v: a:
    - v: [a], [b]
    - v: {{x}}
    - v: [a, b](c)
    - v: >5
    - v: **a** #1
    ```
  rows:
    - ["v"]
    - ["?"]
    - [",x"]
    - ["|x|"]
    - ["'tis"]
    - ["a:"]
    - ["[a], [b]"]
    - ["{{x}}"]
    - ["<a href=\"c\">a, b</a>"]
    - [">5"]
    - ["<strong>a</strong> #1"]
- name: Markdown in keys
  markdown: |
    ```yaml:table
    - **Name**: x
      `code`: y
      [a](b): z
    ```
  rows:
    - ["<strong>Name</strong>", "<code>code</code>", "<a href=\"b\">a</a>"]
    - ["x", "y", "z"]
- name: Markdown in headers
  markdown: |
    ```yaml:table
    a: **A**
    b: [B](/b)
    ---
    - {a: 1, b: 2}
    ```
  rows:
    - ["<strong>A</strong>", "<a href=\"/b\">B</a>"]
    - ["1", "2"]
- name: Markdown in list items
  markdown: |
    ```yaml:table
    - a:
        - [x](y)
        - **b**
    ```
  rows:
    - ["a"]
    - ["<ul><li><a href=\"y\">x</a></li><li><strong>b</strong></li></ul>"]
- name: typed text that goes on
  markdown: |
    ```yaml:table
    - a: **one**
        two
    ```
  rows:
    - ["a"]
    - ["<strong>one</strong> two"]
- name: a flow list with a comma is data
  markdown: |
    ```yaml:table
    - a: [x, y]
    ```
  rows:
    - ["a"]
    - ["<ul><li>x</li><li>y</li></ul>"]
- name: headers and no records
  markdown: |
    ```yaml:table
    ---
    a: A
    ---
    []
    ```
  rows:
    - ["A"]
  select: {"tbody": 1}
- name: options as the second document
  markdown: |
    ```yaml:table
    a: A
    ---
    caption: C
    contents:
      - a: 1
    ```
  rows:
    - ["A"]
    - ["1"]
  select: {"caption": 1}
- name: rows under headers
  markdown: |
    ```yaml:table
    a: A
    b: B
    ---
    - [1, 2]
    ```
  rows:
    - ["A", "B"]
    - ["1", "2"]
- name: spans in rows
  markdown: |
    ```json:table
    [["a", "b"], [{"value": 1, "rowspan": 2}, 2], [3]]
    ```
  rows:
    - ["a", "b"]
    - ["1", "2"]
    - ["3"]
- name: a definition in one cell serves another
  markdown: |
    ```yaml:table
    - a: "[x]"
      b: |
        Text

        [x]: /x
    ```
  rows:
    - ["a", "b"]
    - ["<a href=\"/x\">x</a>", "Text"]
- name: plain-text cells
  markdown: |
    ```yaml:table markdown=false
    - a: "*x* <b>"
    ```
  rows:
    - ["a"]
    - ["*x* &#x3C;b>"]
- name: id, className and table styles
  markdown: |
    ```yaml:table
    id: t
    className: wide dark
    styles: {width: 100%}
    contents: [{a: 1}]
    ```
  select: {"table#t.table-block.wide.dark[style=\"width: 100%\"]": 1}
- name: a named separator
  markdown: |
    ```csv:table
    sep=|
    a|b
    1,5|2
    ```
  rows:
    - ["a", "b"]
    - ["1,5", "2"]
- name: CSV typed by hand
  markdown: |
    ```csv:table
    a, b
    1, "x, y" 
    5" disk,null
    ```
  rows:
    - ["a", "b"]
    - ["1", "x, y"]
    - ["5\" disk", "null"]
- name: a spreadsheet paste in a CSV block
  markdown: "```csv:table\na\tb\n\"- x\n- y\"\t1,5\n\t\n```\n"
  rows:
    - ["a", "b"]
    - ["<ul><li>x</li><li>y</li></ul>", "1,5"]

- name: a cell object and brackets in a heading row
  markdown: |
    ```yaml:table
    - [{value: A, styles: {color: red}}, [x]]
    - [1, 2]
    ```
  rows: [[A, '[x]'], ['1', '2']]
  select: {'th[style="color: red"]': 1, 'td[style]': 0}

- name: text that starts like an anchor and goes on
  markdown: |
    ```yaml:table
    - A: &copy; 2020
        and later
    ```
  rows: [[A], ['© 2020 and later']]

- name: a pasted YAML file with its byte-order mark
  markdown: "```yaml:table\n\uFEFF- A: 1\n  B: 2\n```\n"
  rows: [[A, B], ['1', '2']]

- name: a pasted CSV file with its byte-order mark
  markdown: "```csv:table\n\uFEFFsep=;\n\"A\";B\n1;2\n```\n"
  rows: [[A, B], ['1', '2']]
