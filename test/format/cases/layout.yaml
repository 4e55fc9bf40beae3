- name: caption, footer and a span
  markdown: |
    ```yaml:table
    caption: "*Costs*"
    contents:
      - {Item: saw, Qty: 1, Sum: 4}
    footer:
      Item: {value: Total, colspan: 2}
      Sum: 4
    ```
  rows:
    - [Item, Qty, Sum]
    - [saw, "1", "4"]
    - [Total, "4"]
  select:
    caption > em: 1
    tfoot [colspan="2"]: 1
- name: a span both ways
  markdown: |
    ```yaml:table
    - a: 1
      b: {value: big, colspan: 2, rowspan: 2}
    - a: 2
    - {a: 3, b: 4, c: 5}
    ```
  rows:
    - [a, b, c]
    - ["1", big]
    - ["2"]
    - ["3", "4", "5"]
  select:
    td[colspan="2"][rowspan="2"]: 1
- name: a span over a value
  markdown: |
    ```yaml:table
    - a: {value: 1, colspan: 2}
      b: 2
    ```
  error: true
- name: value with other keys is data
  markdown: |
    ```yaml:table
    - a: {value: 10, unit: kg}
    ```
  select:
    td > table tr: 2
- name: grouped headings
  markdown: |
    ```yaml:table
    n: Name
    w: {name: W, group: Size}
    h: {name: H, group: Size}
    ---
    - {n: box, w: 1, h: 2}
    ```
  rows:
    - [Name, Size]
    - [W, H]
    - [box, "1", "2"]
  select:
    th[scope=colgroup][colspan="2"]: 1
    th[rowspan="2"]: 1
- name: grouped rows
  markdown: |
    ```yaml:table groupBy=Kind
    - {Kind: cut, Tool: saw, N: 1}
    - {Kind: cut, Tool: axe, N: 2}
    - {Kind: hold, Tool: vice, N: 3}
    ```
  rows:
    - [Tool, N]
    - [cut]
    - [saw, "1"]
    - [axe, "2"]
    - [hold]
    - [vice, "3"]
  select:
    tbody: 2
    th[scope=rowgroup][colspan="2"]: 2
- name: no heading row, options on the fence
  markdown: |
    ```csv:table showHeader=false caption="Q3 sales" title="other"
    a,b
    c,d
    ```
  rows:
    - [a, b]
    - [c, d]
  select:
    thead: 0
    caption: 1
- name: row headers, alignment and width
  markdown: |
    ```yaml:table
    a: {name: A, rowHeader: true, width: 30%}
    b: {name: B, align: right}
    ---
    - {a: x, b: 1}
    ```
  select:
    tbody th[scope=row]: 1
    "[align=right]": 2
    colgroup > col: 2
    col[style*="30%"]: 1
- name: marks for sorting and filtering
  markdown: |
    ```csv:table sortable filter=true
    a,b
    1,2
    ```
  select:
    "th[data-table-block-sort=auto]": 2
    "table[data-table-block-filter]": 1
    "button, input": 0
- name: columns have a say in sorting
  markdown: |
    ```yaml:table
    a: {sort: version}
    b: {sortable: true}
    c: C
    d: {sort: text, sortable: false}
    ---
    - a: 1
    ```
  select:
    "[data-table-block-sort=version]": 1
    "[data-table-block-sort]": 2
- name: sorting needs headings
  markdown: |
    ```csv:table sortable showHeader=false
    a,b
    ```
  warning: 1
- name: GitLab’s fields ask for sorting
  markdown: |
    ```json:table
    {"fields": [{"key": "a", "sortable": true}, "b"], "filter": true, "items": [{"a": 1, "b": 2}]}
    ```
  select:
    "[data-table-block-sort]": 1
    "[data-table-block-filter]": 1
