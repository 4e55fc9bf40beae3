- name: numbered steps under a key, with no bar
  markdown: |
    ```yaml:table
    - Steps:
        1. Unplug it
        2. Oil it
    ```
  rows:
    - [Steps]
    - [<ol><li>Unplug it</li><li>Oil it</li></ol>]
- name: a sentence and its list, with no bar
  markdown: |
    ```yaml:table
    - Care: Do this:
        - dry it
        - oil it
    ```
  rows:
    - [Care]
    - [<p>Do this:</p><ul><li>dry it</li><li>oil it</li></ul>]
- name: two paragraphs, with no bar
  markdown: |
    ```yaml:table
    - Care:
        Keep it dry.

        Oil it yearly.
    ```
  rows:
    - [Care]
    - [<p>Keep it dry.</p><p>Oil it yearly.</p>]
- name: a fence under a key, with no bar
  markdown: |
    ````yaml:table
    - Use:
        ```sh
        saw --fast
        ```
    ````
  select:
    td > pre > code.language-sh: 1
- name: wrapped prose stays one line
  markdown: |
    ```yaml:table
    - Care: Keep it dry
        - or it rusts
    ```
  rows:
    - [Care]
    - [Keep it dry - or it rusts]
- name: bullets with a colon
  markdown: |
    ```yaml:table
    - Install:
        - Linux: run apt
        - `mac`: run brew
        - then restart
    ```
  rows:
    - [Install]
    - ["<ul><li>Linux: run apt</li><li><code>mac</code>: run brew</li><li>then restart</li></ul>"]
- name: items with the same key are records still
  markdown: |
    ```yaml:table
    - Bits:
        - Size: 4
        - Size: 6
    ```
  select:
    table table td: 2
    li: 0
- name: commas in a one-line record
  markdown: |
    ```yaml:table
    - {Name: Saw, Price: 1,200, Note: cuts wood, metal}
    ```
  rows:
    - [Name, Price, Note]
    - [Saw, "1,200", "cuts wood, metal"]
- name: no space after the colons
  markdown: |
    ```yaml:table
    - {Name:Saw, Price:24}
    ```
  error: 2
- name: templates, wikilinks and sets
  markdown: |
    ```yaml:table
    - A: {{ day | date: "%Y" }}
      B: [[Saws, hand]]
      C: {a, b}
    ```
  rows:
    - [A, B, C]
    - ['{{ day | date: "%Y" }}', "[[Saws, hand]]", "{a, b}"]
- name: reference and pointer types
  markdown: |
    ```yaml:table
    - Type: &str
    - Type: *str
    ```
  rows:
    - [Type]
    - ["&#x26;str"]
    - ["*str"]
- name: a line break in a spreadsheet cell
  markdown: |
    ```tsv:table
    Shop	Address
    North	"1 Mill Lane
    Leeds"
    ```
  select:
    td br: 1
    td p: 0
- name: ditto marks
  markdown: |
    ```csv:table
    Item,Maker,Count
    Drill,",2
    File,",3
    ```
  warning: 3
- name: a trailing separator on every line
  markdown: |
    ```csv:table
    Tool,Count,
    Saw,2,
    ```
  rows:
    - [Tool, Count]
    - [Saw, "2"]
- name: a pipe table in a sheet
  markdown: |
    ```csv:table
    Tool|Count
    ---|---
    Saw|2
    Awl|3
    ```
  warning: 2
- name: an invisible character in a key
  markdown: |
    ```yaml:table
    - ID: 1
    - ​ID: 2
    ```
  rows:
    - [ID]
    - ["1"]
    - ["2"]
- name: a span beside an unknown key
  markdown: |
    ```yaml:table
    - A: {value: x, colspan: 2, colour: red}
    - {A: y, B: z}
    ```
  warning: 2
  select:
    td[colspan]: 1
    table table: 0
- name: an option in the wrong case
  markdown: |
    ```csv:table showheader=false
    a,b
    1,2
    ```
  warning: 1
- name: a misspelt field
  markdown: |
    ```json:table
    {"fields": ["tool", "prise"],
     "items": [{"tool": "Saw", "price": 2}]}
    ```
  warning: 2
- name: a list in a list
  markdown: |
    ```yaml:table
    - A:
        - blade
          - teeth
        - handle
    ```
  rows:
    - ["A"]
    - ["<ul><li>blade<ul><li>teeth</li></ul></li><li>handle</li></ul>"]
- name: a list in its key’s column
  markdown: |
    ```yaml:table
    - A:
      - blade
        - teeth
      B: 2
    ```
  rows:
    - ["A", "B"]
    - ["<ul><li>blade<ul><li>teeth</li></ul></li></ul>", "2"]
- name: a list that starts on its key’s line
  markdown: |
    ```yaml:table
    - A: - x
         - y
    ```
  rows:
    - ["A"]
    - ["<ul><li>x</li><li>y</li></ul>"]
- name: a sentence below the key, and its list
  markdown: |
    ```yaml:table
    - A:
        Do this:
        - dry it
    ```
  rows:
    - ["A"]
    - ["<p>Do this:</p><ul><li>dry it</li></ul>"]
- name: a key and its list are data still
  markdown: |
    ```yaml:table
    - A:
        Sizes:
        - 4
        - 6
    ```
  select:
    "table table th": 1
    "table table li": 2
- name: a paragraph after a list
  markdown: |
    ```yaml:table
    - A:
        - dry

        Then oil.
    ```
  rows:
    - ["A"]
    - ["<ul><li>dry</li></ul><p>Then oil.</p>"]
- name: a paragraph with a colon
  markdown: |
    ```yaml:table
    - A:
        Keep it dry.

        Warning: it rusts.
    ```
  rows:
    - ["A"]
    - ["<p>Keep it dry.</p><p>Warning: it rusts.</p>"]
- name: items that each open a list
  markdown: |
    ```yaml:table
    - A:
        - Linux:
            - apt
        - Mac:
            - brew
    ```
  rows:
    - ["A"]
    - ["<ul><li>Linux:<ul><li>apt</li></ul></li><li>Mac:<ul><li>brew</li></ul></li></ul>"]
- name: a heading
  markdown: |
    ```yaml:table
    - A:
        ## Winter
        Keep dry
    ```
  rows:
    - ["A"]
    - ["<h2>Winter</h2><p>Keep dry</p>"]
- name: comments around a value
  markdown: |
    ```yaml:table
    - A: one
        # a remark

        # another
    ```
  rows:
    - ["A"]
    - ["one"]
- name: a comment in the margin of a list
  markdown: |
    ```yaml:table
    - A:
        - x
          - y
    # a remark
        - z
    ```
  select:
    "li": 2
- name: a quote
  markdown: |
    ```yaml:table
    - A:
        > Keep dry
        > always
    ```
  rows:
    - ["A"]
    - ["<blockquote><p>Keep dry\nalways</p></blockquote>"]
- name: a pipe table
  markdown: |
    ```yaml:table
    - A:
        | a | b |
        | - | - |
        | 1 | 2 |
    ```
  select:
    "table table td": 2
- name: a hard break
  markdown: |
    ```yaml:table
    - A: one\
        two
    ```
  rows:
    - ["A"]
    - ["one<br>two"]
- name: bullets from a word processor
  markdown: |
    ```yaml:table
    - A: • one
        • two
    ```
  rows:
    - ["A"]
    - ["• one<br>• two"]
- name: YAML in a fence
  markdown: |
    ````yaml:table
    - A:
        ```yaml
        A: x
          # c
        ```
    ````
  rows:
    - ["A"]
    - ["<pre><code class=\"language-yaml\">A: x\n  # c</code></pre>"]
- name: a document with an anchor
  markdown: |
    ```yaml:table
    - A: &a one

        two
    - A: *a
    ```
  select:
    "td p": 4
- name: a key that is indented too far, after a blank line
  markdown: |
    ```yaml:table
    - Name: Saw
        and more

        Price: 24
    - Name: Awl
      Price: 2
    ```
  error: true
- name: a stray line among nested records
  markdown: |
    ```yaml:table
    - A:
        - B: 1
          C: 2

        stray
    ```
  error: 6
- name: a missing space among nested keys
  markdown: |
    ```yaml:table
    - A:
        Power: 700

        Speeds:2
    ```
  error: 5
- name: quoted items are data still
  markdown: |
    ```yaml:table
    - A:
        - "a: b"

        - c
    ```
  rows:
    - ["A"]
    - ["<ul><li>a: b</li><li>c</li></ul>"]
- name: items with two keys are records still
  markdown: |
    ```yaml:table
    - A:
        - B: 1
          C: 2
    ```
  select:
    "table table td": 2
- name: a path in double quotes
  markdown: |
    ```yaml:table
    - A: "C:\new\table"
    ```
  warning: 2
  says: "single quotes"
- name: a dash before every key
  markdown: |
    ```yaml:table
    - Name: Saw
    - Price: 24
    - Name: Awl
    - Price: 3
    ```
  warning: 3
  says: "starts a new row"
- name: a record with no braces
  markdown: |
    ```yaml:table
    - Name: Saw, Price: 24
    ```
  warning: 2
  says: "in braces"
- name: one missing space in braces
  markdown: |
    ```yaml:table
    - {Name: Saw, Price:24}
    ```
  warning: 2
  says: "no space after its colon"
- name: a row in braces
  markdown: |
    ```yaml:table
    - {Saw, 24}
    ```
  warning: 2
  says: "for a row"
- name: millions, and expressions
  markdown: |
    ```yaml:table
    - {A: 1,000,000, B: {Math.max(1, 1)}, C: {a ? b : c}}
    ```
  rows:
    - ["A", "B", "C"]
    - ["1,000,000", "{Math.max(1, 1)}", "{a ? b : c}"]
- name: one row in double brackets is data still
  markdown: |
    ```yaml:table
    showHeader: false
    contents: [[a, b]]
    ```
  rows:
    - ["a", "b"]
- name: keys in two normal forms
  markdown: |
    ```yaml:table
    - café: 1
    - café: 2
    ```
  rows:
    - ["café"]
    - ["1"]
    - ["2"]
- name: two ditto marks in a row
  markdown: |
    ```csv:table
    A,B,C,D
    x,",",2
    ```
  warning: 3
- name: inch marks that pair up
  markdown: |
    ```csv:table
    A,B,C
    Saw,"big,2
    Awl,5",3
    ```
  warning: 3
- name: an address is no ditto mark
  markdown: |
    ```csv:table
    A,B
    North,"1 Mill Lane
    Leeds, UK"
    ```
  rows:
    - ["A", "B"]
    - ["North", "1 Mill Lane<br>Leeds, UK"]
- name: line breaks beside a list and code
  markdown: |
    ````csv:table
    A
    "*one
    two*

    - three

    ```
    x
    y
    ```"
    ````
  select:
    "br": 1
    "em br": 1
    "li": 1
- name: runs of spaces as the separator
  markdown: |
    ```tsv:table
    Tool   Count
    Saw    2
    ```
  warning: 2
  says: "runs of spaces"
- name: one column with commas
  markdown: |
    ```csv:table
    Name
    Smith, John
    Doe, Jane
    ```
  rows:
    - ["Name"]
    - ["Smith, John"]
    - ["Doe, Jane"]
- name: one column of numbers
  markdown: |
    ```csv:table
    Price
    1,200
    3,400
    ```
  rows:
    - ["Price"]
    - ["1,200"]
    - ["3,400"]
- name: an empty last column, on purpose
  markdown: |
    ```csv:table
    A,""
    1,
    ```
  rows:
    - ["A", ""]
    - ["1", ""]
- name: the usual name for showHeader
  markdown: |
    ```csv:table header=false
    a,b
    ```
  warning: 1
  says: "showHeader"
- name: a caption with no quotes
  markdown: |
    ```csv:table caption=Hand tools
    a,b
    ```
  warning: 1
  says: "ends before `tools`"
- name: other plugins’ words
  markdown: |
    ```csv:table caption=Tools showLineNumbers title=x file=y {1,2}
    a,b
    ```
  rows:
    - ["a", "b"]
- name: a misspelt name in columns
  markdown: |
    ```csv:table columns=Tool,prize
    Tool,Price
    Saw,2
    ```
  warning: 1
  says: "did you mean `Price`"
- name: a quoted value of two paragraphs, below its key
  markdown: |
    ```yaml:table
    - A:
        "one

        two"
    ```
  rows:
    - ["A"]
    - ["one\ntwo"]
- name: a stray line under contents
  markdown: |
    ```yaml:table
    contents:
      - A: 1

      stray
    ```
  error: 5
