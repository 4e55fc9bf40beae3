- name: Markdown typed without quotes
  markdown: |
    ```yaml:table
    - v: [home](/)
    - v: ![logo](l.png)
    - v: **bold**
    - v: *thin*
    - v: `x` or `y`
    - v: @scope/name
    - v: Warning: hot
    - v: -
    - v: >=18
    - v: "a" or "b"
    - v: &copy; 2020
    - v: !important
    - v: :smile:
    - v: [x]
    - v: []
    - v: {}
    - v: {id}
    ```
  rows:
    - [v]
    - [<a href="/">home</a>]
    - [<img src="l.png" alt="logo">]
    - [<strong>bold</strong>]
    - [<em>thin</em>]
    - [<code>x</code> or <code>y</code>]
    - ["@scope/name"]
    - ["Warning: hot"]
    - ["-"]
    - [">=18"]
    - ['"a" or "b"']
    - [© 2020]
    - ["!important"]
    - [":smile:"]
    - ["[x]"]
    - ["[]"]
    - ["{}"]
    - ["{id}"]
- name: lines in a literal scalar are left alone
  markdown: |
    ```yaml:table
    - a: **b**
      c: |
        key: **v**
    ```
  rows:
    - [a, c]
    - [<strong>b</strong>, "key: <strong>v</strong>"]
- name: anchors, aliases and merges
  markdown: |
    ```yaml:table
    - &base
      a: &n one
      b: two
    - <<: *base
      b: *n
    ```
  rows:
    - [a, b]
    - [one, two]
    - [one, one]
- name: a plain comment is no warning
  markdown: |
    ```yaml:table
    - a: 1  # why
    ```
  rows:
    - [a]
    - ["1"]
- name: a forgotten dash
  markdown: |
    ```yaml:table
    - a: 1
      b: 2
      a: 3
    ```
  error: 4
- name: an error in a nested block, in a quote
  markdown: |
    > ````yaml:table
    > - a: |
    >     Text.
    >
    >     ```json:table
    >     [{"a" 1}]
    >     ```
    > ````
  select:
    table: 1
  error: 6
- name: a key that the headers lack
  markdown: |
    ```yaml:table
    name: Name
    ---
    - name: a
    - nmae: b
    ```
  rows:
    - [Name, nmae]
    - [a, ""]
    - ["", b]
  warning: 5
- name: nested data
  markdown: |
    ```json:table
    [{"tags": ["a", "b"], "parts": [{"n": 1}], "size": {"w": 2}, "none": []}]
    ```
  select:
    td > ul > li: 2
    td > table: 2
    td > table th[scope=row]: 1
    td:empty: 1
- name: rows
  markdown: |
    ```yaml:table
    - [a, b]
    - [1, 2]
    ```
  rows:
    - [a, b]
    - ["1", "2"]
- name: CSV with quotes
  markdown: |
    ```csv:table
    Name,Note
    "Lee, A","say ""hi"""

    Bo,007
    ```
  rows:
    - [Name, Note]
    - ["Lee, A", say "hi"]
    - [Bo, "007"]
- name: CSV with semicolons and decimal commas
  markdown: |
    ```csv:table
    Teil;Preis
    Säge;1,50
    Ahle;2,00
    ```
  rows:
    - [Teil, Preis]
    - [Säge, "1,50"]
    - [Ahle, "2,00"]
- name: TSV with a repeated heading and an empty first cell
  markdown: |
    ```tsv:table
    	Min	Min
    x	1	2
    ```
  rows:
    - ["", Min, Min]
    - [x, "1", "2"]
- name: GitLab, plain text by default
  markdown: |
    ```json:table
    {"fields": ["b", {"key": "a", "label": "A", "sortable": "true"}], "filter": true,
     "items": [{"a": "*x*", "b": 0, "hidden": 1}]}
    ```
  rows:
    - [b, A]
    - ["0", "*x*"]
- name: GitLab with Markdown
  markdown: |
    ```json:table
    {"items": [{"a": "*x* | y", "b": 0}], "markdown": "true", "caption": "C"}
    ```
  rows:
    - [a, b]
    - [<em>x</em> | y, "0"]
  select:
    caption: 1
