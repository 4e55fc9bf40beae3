- name: a mapping of records
  markdown: |
    ```yaml:table keyColumn=Tool
    Saw:
      price: 24.50
      left: 2
    Drill:
      price: 80
    ```
  rows:
    - [Tool, price, left]
    - [Saw, "24.50", "2"]
    - [Drill, "80", ""]
  select:
    tbody th[scope=row]: 2
- name: picking and ordering columns
  markdown: |
    ```csv:table columns=Price,Tool
    Tool,Secret,Price
    Saw,x,24
    ```
  rows:
    - [Price, Tool]
    - ["24", Saw]
- name: row ids
  markdown: |
    ```yaml:table rowIds=Option id=cli
    - Option: `maxWidth`
    - Option: Dry run
    - Option: Dry run
    ```
  select:
    tr#cli-maxwidth: 1
    tr#cli-dry-run: 1
    tr#cli-dry-run-1: 1
- name: a cell aligned by itself
  markdown: |
    ```yaml:table
    - A: {value: Total, colspan: 2, align: right}
    - {A: x, B: y}
    ```
  select:
    td[colspan][align=right]: 1
    table table: 0
- name: an empty fence with src
  markdown: |
    ```csv:table src=prices.csv

    ```
  error: true
- name: a mapping of records, without the option
  markdown: |
    ```yaml:table
    Saw: {price: 2}
    ```
  error: 2
  says: "keyColumn"
- name: records that are named like options
  markdown: |
    ```yaml:table keyColumn=K
    caption: {n: 1}
    contents: {n: 2}
    id:
    ```
  rows:
    - ["K", "n"]
    - ["caption", "1"]
    - ["contents", "2"]
    - ["id", ""]
- name: keyColumn beside headers
  markdown: |
    ```yaml:table
    keyColumn: k
    headers: {n: Count, k: Tool}
    contents:
      Saw: {n: 1}
    ```
  rows:
    - ["Count", "Tool"]
    - ["1", "Saw"]
  select:
    "tbody th": 1
- name: keyColumn in JSON, with columns
  markdown: |
    ```json:table keyColumn=K columns=K,b
    {"Saw": {"a": 1, "b": 2}}
    ```
  rows:
    - ["K", "b"]
    - ["Saw", "2"]
- name: keyColumn on a list
  markdown: |
    ```yaml:table keyColumn=K
    - a: 1
    ```
  warning: 1
- name: keyColumn on a value that is no record
  markdown: |
    ```yaml:table keyColumn=K
    Saw: 2
    ```
  error: 2
- name: keyColumn that a record has too
  markdown: |
    ```yaml:table keyColumn=K
    Saw:
      K: 2
    ```
  error: 3
- name: columns hides keys with no message, and groupBy still finds its own
  markdown: |
    ```yaml:table
    columns: [b]
    groupBy: a
    headers: {a: A, b: B}
    contents:
      - {a: 1, b: 2, c: 3}
    ```
  rows:
    - ["B"]
    - ["1"]
    - ["2"]
- name: columns that is no list
  markdown: |
    ```yaml:table
    columns: {a: b}
    contents: [{a: 1}]
    ```
  warning: 2
- name: row ids under a span, and for an empty cell
  markdown: |
    ```yaml:table rowIds=a id=Big.One
    - {a: {value: "*x* y", rowspan: 2}, b: 1}
    - {b: 2}
    - {b: 3}
    ```
  select:
    "tr[id=\"Big.One-x-y\"]": 1
    "tr[id=\"Big.One-x-y-1\"]": 1
    "tr[id]": 2
- name: row ids count through the page
  markdown: |
    ```csv:table rowIds=a
    a
    x
    ```

    ```csv:table rowIds=a
    a
    x
    ```
  select:
    "tr#x": 1
    "tr#x-1": 1
- name: rowIds that names no column
  markdown: |
    ```csv:table rowIds=b
    a
    x
    ```
  warning: 1
- name: a cell’s align wins over its column’s
  markdown: |
    ```yaml:table
    a: {align: left}
    b: {cellStyles: {textAlign: left}}
    ---
    - {a: {value: "", align: right}, b: {value: x, align: center}}
    ```
  select:
    "td[align=right]": 1
    "td[align=center]": 1
    "td[style]": 0
- name: align alone is data
  markdown: |
    ```yaml:table
    - a: {align: left}
    ```
  select:
    "table table": 1
- name: a fence with src shows its own text
  markdown: |
    ```csv:table src=a.csv
    a
    x
    ```
  rows:
    - ["a"]
    - ["x"]
- name: sortBy reads every character reference, as a reader does
  markdown: |
    ```yaml:table sortBy=a
    - a: "&#x4D;ax"
    - a: "&Eacute;mile"
    - a: Bo
    ```
  rows: [[a], [Bo], [Émile], [Max]]
