- name: basic records, one key missing
  markdown: |
    ```yaml:table
    - Tool: saw
      Shelf: 2
    - Tool: awl
    - Shelf: 9
      Tool: vice
    ```
  rows:
    - [Tool, Shelf]
    - [saw, "2"]
    - [awl, ""]
    - [vice, "9"]
  select:
    table.table-block: 1
    thead th[scope=col]: 2
    td p: 0
    "[style]": 0
- name: the tag table
  markdown: |
    ```table
    - a: 1
    ```
  rows:
    - [a]
    - ["1"]
- name: the tag table:yaml
  markdown: |
    ```table:yaml
    - a: 1
    ```
  rows:
    - [a]
    - ["1"]
- name: the tag yml:table
  markdown: |
    ```yml:table
    - a: 1
    ```
  rows:
    - [a]
    - ["1"]
- name: the tag YAML:Table
  markdown: |
    ```YAML:Table
    - a: 1
    ```
  rows:
    - [a]
    - ["1"]
- name: a tag that only starts like ours
  markdown: |
    ```yaml:table-loader/config.yml
    - a: 1
    ```
  select:
    table: 0
    pre: 1
- name: defaultLanguage
  options: {defaultLanguage: js}
  markdown: |
    ```table
    [{a: `x`}]
    ```
  rows:
    - [a]
    - [x]
- name: languageMappings replaces one language
  options: {languageMappings: {yaml: records}}
  markdown: |
    ```records
    - a: 1
    ```

    ```yaml:table
    - a: 1
    ```

    ```json:table
    [{"a":1}]
    ```
  select:
    table: 2
    pre: 1
- name: normalized YAML with styles
  markdown: |
    ```yaml:table
    t: Tool
    p:
      name: Price
      headerCellStyles: {textAlign: right}
      cellStyles: {backgroundColor: black}
    ---
    - p: 4
      t: saw
    ```
  rows:
    - [Tool, Price]
    - [saw, "4"]
  select:
    th[style*=text-align]: 1
    td[style*=background-color]: 1
    th[style*=background]: 0
    td[style*=text-align]: 0
- name: normalized JSON, other style spellings
  markdown: |
    ```json:table
    {"headers": {"a": {"name": "*A*", "headerStyles": {"color": "red"}, "styles": {"minWidth": 120, "lineHeight": 2}}},
     "contents": [{"a": "x"}]}
    ```
  rows:
    - [<em>A</em>]
    - [x]
  select:
    th[style*=red]: 1
    td[style*=red]: 0
    '[style*="120px"]': 2
    '[style*="2px"]': 0
- name: JS as people write it
  markdown: |
    ```js:table
    // stock
    [
      {name: 'it\'s: here', n: -1.50},
      {name: `two`, n: 0}, /* last */
    ]
    ```
  rows:
    - [name, n]
    - ["it's: here", "-1.50"]
    - [two, "0"]
- name: JS is never evaluated
  markdown: |
    ```js:table
    [
      {a: process.exit(3)}
    ]
    ```
  error: 3
- name: block content and a nested block
  markdown: |
    ````yaml:table
    - Notes: |
        One.

        - x
        - y

        ```js
        a | b
        ```

        ```yaml:table
        - pro: 1
        ```
    ````
  select:
    td > p: 1
    td > ul > li: 2
    td > pre > code.language-js: 1
    td > table td: 1
- name: a one-line literal scalar is a document
  markdown: |
    ```yaml:table
    - a: |
        - only
      b: "- only"
    ```
  rows:
    - [a, b]
    - [<ul><li>only</li></ul>, "- only"]
- name: values show as typed
  markdown: |
    ```yaml:table
    - v: 1.10
    - v: 007
    - v: 1e3
    - v: 0x1F
    - v: NO
    - v: false
    - v: 0
    - v: 2025-03-01
    - v: 10:30
    - v: 12345678901234567890
    - v: "null"
    ```
  rows:
    - [v]
    - ["1.10"]
    - ["007"]
    - ["1e3"]
    - ["0x1F"]
    - [NO]
    - ["false"]
    - ["0"]
    - [2025-03-01]
    - [10:30]
    - ["12345678901234567890"]
    - ["null"]
- name: JSON numbers show as typed
  markdown: |
    ```json:table
    [{"id": 12345678901234567890, "p": 2.50, "ok": false, "n": null}]
    ```
  rows:
    - [id, p, ok, n]
    - ["12345678901234567890", "2.50", "false", ""]
- name: numeric and special keys keep their place in yaml
  markdown: |
    ```yaml:table
    - {Region: N, 2025: 1, 2024: 2, __proto__: 3}
    ```
  rows:
    - [Region, "2025", "2024", <strong>proto</strong>]
    - [N, "1", "2", "3"]
- name: numeric and special keys keep their place in json
  markdown: |
    ```json:table
    [{"Region": "N", "2025": 1, "2024": 2, "__proto__": 3}]
    ```
  rows:
    - [Region, "2025", "2024", <strong>proto</strong>]
    - [N, "1", "2", "3"]
- name: one-line values are inline
  markdown: |
    ```yaml:table
    - v: "-"
    - v: "> 5 GB"
    - v: 1. Mai
    - v: "# 1"
    - v: "---"
    - v: "`a | b`"
    - v: "~~old~~"
    ```
  rows:
    - [v]
    - ["-"]
    - ["> 5 GB"]
    - [1. Mai]
    - ["# 1"]
    - [---]
    - [<code>a | b</code>]
    - [<del>old</del>]
- name: references and footnotes reach the document
  markdown: |
    Intro[^a]

    ```yaml:table
    - v: "[guide][g]"
    - v: x[^b]
    ```

    End[^c]

    [g]: /guide

    [^c]: C
    [^b]: B
    [^a]: A
  select:
    td a[href="/guide"]: 1
    td sup a[href$=fn-b]: 1
    section ol > li:nth-child(2)[id$=fn-b]: 1
- name: inside a list and a quote
  markdown: |
    - item

      ```yaml:table
      - a: 1
      ```

    > ```yaml:table
    > - a: 2
    > ```
  select:
    li > table: 1
    blockquote > table: 1
- name: raw HTML is as trusted as the document
  markdown: |
    ```yaml:table
    - v: x <img src=x onerror=y>
    ```
  select:
    td: 1
    img: 0
- name: a style value stays one value
  markdown: |
    ```yaml:table
    a:
      cellStyles:
        color: "red; position: fixed"
        fontWeight: 700
    ---
    - a: 1
    ```
  select:
    "[style*=fixed]": 0
    td[style*=font-weight]: 1
  warning: 4
- name: an error keeps the block and the rest
  markdown: |
    # Title

    ```json:table
    [
      {"a": 1 "b": 2}
    ]
    ```

    ```yaml:table
    - a: 1
    ```
  select:
    h1: 1
    table: 1
  error: 5
