- name: colours and issue numbers
  markdown: |
    ```yaml:table
    - v: #0055ff
    - v: 1px solid #ddd
    - v: Reverts #1099 because it broke
    ```
  rows: [[v], ["#0055ff"], ["1px solid #ddd"], ["Reverts #1099 because it broke"]]
- name: a hash that means number
  markdown: |
    ```yaml:table
    - Plan: The # of retries
      # of seats: 5
    ```
  rows: [[Plan, "# of seats"], ["The # of retries", "5"]]
- name: a hash in wrapped prose
  markdown: |
    ```yaml:table
    - Notes: First
        closes #1
        thanks
    ```
  select: {td: 1}
- name: comments that are plainly comments
  markdown: |
    ```yaml:table
    # Checked in May.
    #- a: 0
    - a: 1  # why
      b: # a list follows
        - x
    ```
  rows: [[a, b], ["1", <ul><li>x</li></ul>]]
- name: a hash that could be either
  markdown: |
    ```yaml:table
    - a: press the # key
    ```
  rows: [[a], [press the]]
  warning: 2
- name: defaults
  markdown: |
    ```yaml:table
    - {Prop: a, Default: null}
    - Prop: b
      Default: ~
    - Prop: c
      Default:
    ```
  rows: [[Prop, Default], [a, "null"], [b, "~"], [c, ""]]
- name: null is still no value for a default, and in a row
  markdown: |
    ```yaml:table
    a: {name: A, default: none}
    b: B
    ---
    - {a: null, b: 1}
    ```

    ```yaml:table
    - [a, b]
    - [null, 2]
    ```
  rows: [[A, B], [none, "1"]]
  select: {"td:empty": 1}
- name: types and placeholders
  markdown: |
    ```yaml:table
    - v: Promise<void>
    - v: Array<object>
    - v: --config <path>
    ```
  rows: [[v], ["Promise&#x3C;void>"], ["Array&#x3C;object>"], ["--config &#x3C;path>"]]
- name: paragraphs under a folding mark
  markdown: |
    ```yaml:table
    - Note: >
        One.

        Two.
    ```
  rows: [[Note], [<p>One.</p><p>Two.</p>]]
- name: fields that are named like a cell's options
  markdown: |
    ```yaml:table
    - Body:
        value: string
        align: left | right
    ```
  select: {"td table tr": 2}
- name: a span with the wrong word for its value
  markdown: |
    ```yaml:table
    - {a: {text: Daily, colspan: 2}}
    - {a: 1, b: 2}
    ```
  warning: 2
- name: an inner fence that ends the block
  markdown: |
    ```yaml:table
    - A: |
       ```sh
       x
       ```
    - A: b
    ```
  error: true
- name: a hash in braces, in an item, in a key and in code
  markdown: |
    ```yaml:table
    - {"#": 1, Issue: #12, Colours: [#fff, #000]}
    - #: 2
      Issue: Fix #13: crash
      Colours:
        - #abc
        - dark #123  # why
    - Issue: Type `a # b`, then #
      #: 3
    ```
  rows:
    - ["#", Issue, Colours]
    - ["1", "#12", "<ul><li>#fff</li><li>#000</li></ul>"]
    - ["2", "Fix #13: crash", "<ul><li>#abc</li><li>dark #123</li></ul>"]
    - ["3", "Type <code>a # b</code>, then #", ""]
- name: a hash that starts a wrapped line
  markdown: |
    ```yaml:table
    - Notes: Reverts
        #1099 at last
      Issue #: 4
    ```
  rows: [[Notes, "Issue #"], ["Reverts #1099 at last", "4"]]
- name: comments with no space, where no text can stand
  markdown: |
    ```yaml:table
    a: A
    # of seats: Seats
    --- #records
    # Checked at the end
    # of the year: twice.
    - {a: 1} #first
    - a: [2] #why
    - a: #list
        - x
    - a: | #text
        #y
    - a: 4  ## why
    ```
  rows: [[A, Seats], ["1", ""], ["[2]", ""], [<ul><li>x</li></ul>, ""], ["#y", ""], ["4", ""]]
- name: a hash with one space, in the place of a value
  markdown: |
    ```yaml:table
    - a: # Heading
    ```
  warning: 2
  says: two spaces
- name: a copy of a file keeps the standard meanings
  markdown: |
    ```yaml:table src=d.yml
    - a: 1 # why
      b: null
      c: >
        One.

        Two.
    ```
  rows: [[a, b, c], ["1", "", "One.\nTwo."]]
- name: null in nested data, under a span and in a template
  markdown: |
    ```yaml:table
    a: A
    b: {name: B, join: ", "}
    c: {name: C, template: ["`{c}`", none]}
    ---
    - {a: [true, null], b: null, c: null}
    - {a: {value: null, colspan: 2}, b: null, c: ~}
    - a: {d: ~}
    ```
  rows:
    - [A, B, C]
    - [<ul><li>true</li><li>null</li></ul>, "null", none]
    - ["", none]
    - ['<table class="table-block"><tbody><tr><th scope="row">d</th><td>~</td></tr></tbody></table>', "", none]
- name: a list under a folding mark, and prose that is only wrapped
  markdown: |
    ```yaml:table
    - A: >-
        - x
        - y
      B: >
        one
        line
    ```
  rows: [[A, B], [<ul><li>x</li><li>y</li></ul>, one line]]
- name: placeholders that are named like elements
  markdown: |
    ```csv:table
    v
    cp <source> <input>
    Props<P>
    "Map<?, ?>"
    -p <host:port>
    a </div> `<b>`
    ```
  rows:
    - [v]
    - ["cp &#x3C;source> &#x3C;input>"]
    - ["Props&#x3C;P>"]
    - ["Map&#x3C;?, ?>"]
    - ["-p &#x3C;host:port>"]
    - ["a &#x3C;/div> <code>&#x3C;b></code>"]
- name: a loose tag in a template, a heading and a paragraph of its own
  markdown: |
    ```yaml:table
    t: {name: List<T>, template: "**{t}** <n>"}
    d: D
    ---
    - t: Set<T>
      d: |
        <path>
        *x*
    ```
  rows:
    - ["List&#x3C;T>", D]
    - ["<strong>Set&#x3C;T></strong> &#x3C;n>", "&#x3C;path><em>x</em>"]
- name: a span as a key of its record
  markdown: |
    ```yaml:table
    - Mon: Daily
      colspan: 2
    - {Mon: a, Tue: b}
    ```
  warning: 3
  says: "{value: Daily, colspan: 2}"
- name: a column that is named colspan
  markdown: |
    ```yaml:table
    - {Cell: a, colspan: 2}
    - {Cell: b, colspan: 1}
    ```
  rows: [[Cell, colspan], [a, "2"], [b, "1"]]
- name: an inner fence with no language that ends the block
  markdown: |
    - ```yaml:table
      - A: |
         ```
         x
         ```
      ```
  error: 2
  says: one more backtick
- name: a block with no end, above other code
  markdown: |
    ```csv:table
    a
    1

    ```sh
    x
    ```
  error: 5
  says: end the table block above it
- name: a closing fence that is only indented
  markdown: |
    ```yaml:table
    - A: x
      ```
    After.
  rows: [[A], [x]]
- name: a tag that is nearly ours
  markdown: |
    Text.

    ```yaml:tabel
    - a: 1
    ```

    ```toml
    a = 1
    ```
  select: {pre: 2}
  warning: 3
  says: Did you mean `yaml:table`?
- name: a tag with a space in it
  markdown: |
    ```csv: table
    a
    ```
  warning: 1
  says: Did you mean `csv:table`?
