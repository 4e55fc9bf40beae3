# Changes to a block, with the text that an author would have typed (model-labelled).
# `code` is that of the error, for a change that is refused. The language is YAML unless it is named.
- name: a comment stays on its line when a cell grows
  value: "- a: x # note\n  b: |\n      y"
  change: {type: setCell, row: 0, column: a, text: "1\n2"}
  after: "- a: | # note\n      1\n      2\n  b: |\n      y"
- name: Markdown needs no quotes
  value: '- a: x'
  change: {type: setCell, row: 0, column: a, text: '**b**: c'}
  after: '- a: **b**: c'
- name: unless a comment would become a part of it
  value: '- a: x # note'
  change: {type: setCell, row: 0, column: a, text: '**b**'}
  after: '- a: "**b**" # note'
- name: or the block quotes its Markdown
  value: "- a: '`x`'\n- a: y"
  change: {type: setCell, row: 1, column: a, text: '[b](c)'}
  after: "- a: '`x`'\n- a: '[b](c)'"
- name: a number stays a number
  language: json
  value: '[{"a": 1, "b": "2"}]'
  change: {type: insertRow, at: 1, cells: ['3', '4']}
  after: '[{"a": 1, "b": "2"}, {"a": 3, "b": "4"}]'
- name: a new record has the quotes and the trailing comma of its neighbour
  language: js
  value: "[\n  {a: 'x'}, // one\n]"
  change: {type: insertRow, at: 1, cells: {a: y}}
  after: "[\n  {a: 'x'}, // one\n  {a: 'y'},\n]"
- name: and its blank lines, above the next one's comment
  value: "- a: 1\n  b: 2\n\n# Three\n- a: 3"
  change: {type: insertRow, at: 1}
  after: "- a: 1\n  b: 2\n\n- a:\n  b:\n\n# Three\n- a: 3"
- name: a comment goes with the record right below it, and a blank line makes it the block's
  value: "# All\n\n# One\n- a: 1\n# Two\n- a: 2\n\n# Section\n\n- a: 3"
  change: {type: sortRows, column: a, descending: true}
  after: "# All\n\n- a: 3\n# Two\n- a: 2\n\n# Section\n\n# One\n- a: 1"
- name: also if it opens the block
  value: "# One\n- a: 1\n- a: 2"
  change: {type: moveRow, row: 0, to: 1}
  after: "- a: 2\n# One\n- a: 1"
- name: a comma goes before the comment of what was the last record
  language: json
  value: "[\n  {\"a\": 1}, // one\n  {\"a\": 2} // two\n]"
  change: {type: moveRow, row: 1, to: 0}
  after: "[\n  {\"a\": 2}, // two\n  {\"a\": 1} // one\n]"
- name: an anchor moves to its first alias
  value: "- a: &x old\n- a: *x\n- a: *x"
  change: {type: setCell, row: 0, column: a, text: new}
  after: "- a: new\n- a: &x old\n- a: *x"
- name: an anchor goes with its last alias
  value: "- a: &x old\n- a: *x"
  change: {type: deleteRow, row: 1}
  after: '- a: old'
- name: a merged key is overridden
  value: "- &b\n  a: 1\n  b: 2\n- <<: *b"
  change: {type: setCell, row: 1, column: b, text: '3'}
  after: "- &b\n  a: 1\n  b: 2\n- <<: *b\n  b: 3"
- name: the first record takes over the columns of one that goes
  value: "- a: 1\n  b: 2\n- b: 3"
  change: {type: deleteRow, row: 0}
  after: "- a:\n  b: 3"
- name: the last record leaves a heading row
  value: "- a: 1\n  b: 2"
  change: {type: deleteRow, row: 0}
  after: '- [a, b]'
- name: the first record below headers
  value: "a: A\n---\n[]"
  change: {type: insertRow, at: 0, cells: [x]}
  after: "a: A\n---\n- a: x"
- name: a key is renamed in options, and its heading stays
  meta: rowIds=a columns=b,a {1}
  value: "headers: {a: {name: A}, b: B}\ngroupBy: a\ncontents:\n  - {a: 1, b: 2}\nfooter: {a: '', b: 3}"
  change: {type: renameColumn, column: a, to: 'Price: €'}
  afterMeta: 'rowIds="Price: €" columns="b,Price: €" {1}'
  after: "headers: {'Price: €': {name: A}, b: B}\ngroupBy: Price: €\ncontents:\n  - {'Price: €': 1, b: 2}\nfooter: {'Price: €': '', b: 3}"
- name: the key column is renamed in its option
  meta: keyColumn=Tool
  value: 'Saw: {a: 1}'
  change: {type: renameColumn, column: Tool, to: Name}
  afterMeta: keyColumn=Name
  after: 'Saw: {a: 1}'
- name: and its cell is the record's key
  meta: keyColumn=Tool
  value: 'Saw: {a: 1}'
  change: {type: setCell, row: 0, column: Tool, text: 'a: b'}
  after: '"a: b": {a: 1}'
- name: the comment of a deleted column stays
  value: "- a: 1 # one\n  b: 2"
  change: {type: deleteColumn, column: a}
  after: "- # one\n  b: 2"
- name: a cell object keeps its options
  value: "- [a, b]\n- [{value: 1, colspan: 2}]"
  change: {type: setCell, row: 0, column: a, text: 'x, y'}
  after: "- [a, b]\n- [{value: \"x, y\", colspan: 2}]"
- name: a column moves past a span
  value: "- [a, b, c]\n- [{value: 1, rowspan: 2}, {value: 2, colspan: 2}]\n- [3, 4]"
  change: {type: moveColumn, column: a, to: 2}
  after: "- [b, c, a]\n- [{value: 2, colspan: 2}, {value: 1, rowspan: 2}]\n- [3, 4]"
- name: rows that a span joins are sorted together, by what readers see
  value: "- [a, b]\n- [{value: '**10**', rowspan: 2}, x]\n- [y]\n- ['[9](z)', w]"
  change: {type: sortRows, column: a}
  after: "- [a, b]\n- ['[9](z)', w]\n- [{value: '**10**', rowspan: 2}, x]\n- [y]"
- name: groups are sorted within themselves
  language: csv
  meta: groupBy=g
  value: "g,n\nb,2\nb,1\na,0"
  change: {type: sortRows, column: n}
  after: "g,n\nb,1\nb,2\na,0"
- name: a list of one column gets quotes with its second
  language: csv
  value: "Name\nSmith, John"
  change: {type: insertColumn, column: Age, at: 1}
  after: "Name,Age\n\"Smith, John\","
- name: a record beside a broken one
  value: "- a: \"open\n- a: 2\n   b: x\n- a: 3"
  change: {type: setCell, row: 2, column: a, text: '4'}
  after: "- a: \"open\n- a: 2\n   b: x\n- a: 4"
- {
    name: a broken record,
    value: "- a: 1\n  a: 2\n- a: 3",
    change: {type: setCell, row: 0, column: a, text: x},
    code: broken
  }
- {
    name: a column of a broken record,
    value: "- a: 1\n  a: 2\n- a: 3",
    change: {type: renameColumn, column: a, to: b},
    code: broken
  }
- {
    name: a broken block,
    value: 'text',
    change: {type: deleteRow, row: 0},
    code: broken
  }
- {
    name: a covered place,
    value: "- {a: {value: 1, colspan: 2}}\n- {b: 2}",
    change: {type: setCell, row: 0, column: b, text: x},
    code: span
  }
- {
    name: a row in a span,
    value: "- a: {value: 1, rowspan: 2}\n- b: 2",
    change: {type: insertRow, at: 1},
    code: span
  }
- {
    name: a column in a span,
    value: "- {a: {value: 1, colspan: 2}}\n- {b: 2}",
    change: {type: insertColumn, column: n, at: 1},
    code: span
  }
- {
    name: a column that an option names,
    meta: rowIds=a,
    value: '- {a: 1, b: 2}',
    change: {type: deleteColumn, column: a},
    code: in-use
  }
- {
    name: a key twice,
    value: '- {a: 1, b: 2}',
    change: {type: renameColumn, column: a, to: b},
    code: duplicate-column
  }
- {
    name: no such row,
    value: '- a: 1',
    change: {type: moveRow, row: 0, to: 1},
    code: no-row
  }
- {
    name: no such column,
    value: '- a: 1',
    change: {type: sortRows, column: z},
    code: no-column
  }
- name: a change that would reach another cell
  value: "- &r {a: 1, b: 2}\n- {a: 3, b: *r}"
  change: {type: renameColumn, column: a, to: c}
  code: unsupported

- name: a new key goes into templates, `where` and `sortBy`
  meta: sortBy=-site.rank,a
  value: "headers:\n  a: {template: ['[{a}]({site.url})', '{site}']}\nwhere: {site.ok: y}\ncontents:\n  - {a: 1, site: {url: u, ok: y, rank: 1}}"
  change: {type: renameColumn, column: site, to: web}
  after: "headers:\n  a: {template: ['[{a}]({web.url})', '{web}']}\nwhere: {web.ok: y}\ncontents:\n  - {a: 1, web: {url: u, ok: y, rank: 1}}"
  afterMeta: sortBy=-web.rank,a
- name: a templated cell with a value of its own can be set
  value: "a: {template: '[{a}]({u})'}\n---\n- {a: 1, u: x}"
  change: {type: setCell, row: 0, column: a, text: '2'}
  after: "a: {template: '[{a}]({u})'}\n---\n- {a: 2, u: x}"
- name: one that is made from other keys cannot
  value: "c: {template: '{a} {b}'}\n---\n- {a: 1, b: 2}"
  change: {type: setCell, row: 0, column: c, text: x}
  code: computed
- name: and a new record does not get its key
  value: "c: {template: '{a} {b}'}\n---\n- {a: 1, b: 2}"
  change: {type: insertRow, at: 1, cells: {a: '3'}}
  after: "c: {template: '{a} {b}'}\n---\n- {a: 1, b: 2}\n- {a: 3, b: ''}"
- name: a key that a template uses cannot be deleted
  value: "a: A\nb: {template: '{b} {a}'}\n---\n- {a: 1, b: 2}"
  change: {type: deleteColumn, column: a}
  code: in-use
- name: nor the only template that keeps a key from showing
  value: "a: A\nb: {template: '{b} {u}'}\n---\n- {a: 1, b: 2, u: 3}"
  change: {type: deleteColumn, column: b}
  code: in-use
- name: rows sort by the value behind a mapped cell
  value: "a: {map: {1: z, 2: y}}\n---\n- a: 2\n- a: 1"
  change: {type: sortRows, column: a}
  after: "a: {map: {1: z, 2: y}}\n---\n- a: 1\n- a: 2"
- name: a new column stands before the keys that only a template uses
  value: "a: {template: '[{a}]({u})'}\n---\n- {a: 1, u: x}"
  change: {type: insertColumn, column: b, at: 1}
  after: "a: {template: '[{a}]({u})'}\nb: b\n---\n- {a: 1, b: '', u: x}"
- name: the first record of a block with a template keeps the order of its keys
  value: "a: {template: '[{a}]({u})'}\nb: B\n---\n- {b: 0, u: x, a: 1}\n- {a: 2, u: y, b: 3}"
  change: {type: setCell, row: 1, column: b, text: '4'}
  after: "a: {template: '[{a}]({u})'}\nb: B\n---\n- {b: 0, u: x, a: 1}\n- {a: 2, u: y, b: 4}"
- name: also when it takes over a column that the headers lack
  value: "a: {template: '[{a}]({u})'}\n---\n- {a: 1, c: 2}\n- {u: y, a: 2}"
  change: {type: deleteRow, row: 0}
  after: "a: {template: '[{a}]({u})'}\n---\n- {u: y, a: 2, c: ''}"
- name: a byte-order mark is no indentation
  value: "\uFEFF- a: 1\n  b: 2"
  change: {type: insertColumn, column: c, at: 2}
  after: "\uFEFF- a: 1\n  b: 2\n  c:"
- name: and stays at the start
  value: "\uFEFF- a: 1\n- a: 2"
  change: {type: moveRow, row: 0, to: 1}
  after: "\uFEFF- a: 2\n- a: 1"
- name: also above new headers
  value: "\uFEFF- b: 1\n- a: 2\n  b: 3"
  change: {type: addHeaders}
  after: "\uFEFFb: b\na: a\n---\n- b: 1\n- a: 2\n  b: 3"
- name: a pipe table’s new heading is spelled as its line needs
  language: pipe
  value: "| a |\n| - |\n| 1 |"
  change: {type: renameColumn, column: a, to: '-'}
  after: "| \\- |\n| -- |\n| 1  |"
