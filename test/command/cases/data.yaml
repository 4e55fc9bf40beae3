- name: the inputs of an action
  words: |
    src=action.yml path=inputs
    headers:
      $key: {name: Input, template: "`{$key}`"}
      description: Description
      required: {name: Needed, map: {true: "**yes**", false: "no"}, default: "no"}
      default: {name: Default, template: "`{default}`", default: none}
  files:
    action.yml: |
      name: Sharpen
      inputs:
        blade:
          description: >
            Which blade
            to take.
          required: true
        grit:
          description: From `80` to `400` # as on the paper
          default: 1.10
  rows:
    - [Input, Description, Needed, Default]
    - [<code>blade</code>, Which blade to take., <strong>yes</strong>, none]
    - [
        <code>grit</code>,
        From <code>80</code> to <code>400</code>,
        'no',
        <code>1.10</code>
      ]
  lacks: [<table]
- name: a flat mapping
  words: |
    src=package.json path=scripts
    headers: {$key: Script, $value: {name: Runs, template: "`{$value}`"}}
  files:
    {
      package.json: '{"name": "x", "scripts": {"build": "tsc | tee `date`", "test": "uvu *.js"}}'
    }
  rows:
    [
      [Script, Runs],
      [build, '<code>tsc | tee `date`</code>'],
      [test, <code>uvu *.js</code>]
    ]
- name: values are content, not syntax
  words: |
    src=d.json
    headers:
      name: {name: Name, template: "[{name}]({site.url})", markdown: false}
  files: {d.json: '[{"name": "a]*b* {site.url}", "site": {"url": "/x (1)"}}]'}
  rows: [[Name], ['<a href="/x%20(1)">a]*b* {site.url}</a>']]
- name: lists of one, joined
  words: |
    src=d.yml
    headers:
      name: Name
      os: {name: Runs on, template: "`{os}`", join: ", "}
  files:
    {
      d.yml: "- {name: Saw, os: [linux]}\n- {name: Awl, os: [linux, mac]}\n- {name: Axe, os: []}\n"
    }
  rows:
    [
      [Name, Runs on],
      [Saw, <code>linux</code>],
      [Awl, '<code>linux</code>, <code>mac</code>'],
      [Axe, '']
    ]
- name: picked and ordered, from TOML
  words: |
    src=d.toml path=tool sortBy=-since
    where: {kind: saw}
    headers: {name: Name, since: Since}
  files:
    {
      d.toml: "[[tool]]\nname = 'Rip'\nkind = 'saw'\nsince = '1.9.0'\n\n[[tool]]\nname = 'Awl'\nkind = 'pin'\nsince = '3.0.0'\n\n[[tool]]\nname = 'Bow'\nkind = 'saw'\nsince = '1.10.0'\n"
    }
  rows: [[Name, Since], [Bow, 1.10.0], [Rip, 1.9.0]]
- name: an index of pages, from their front matter
  words: |
    src=decisions/*.md
    headers:
      title: {name: Decision, template: "[{title}]({$file})"}
      status: Status
  files:
    decisions/2-oil.md: "---\ntitle: Oil the blades\nstatus: open\n---\n\nText.\n"
    decisions/10-dry.md: "---\ntitle: Dry the wood\nstatus: done\n---\n"
  rows:
    - [Decision, Status]
    - [<a href="decisions/2-oil.md">Oil the blades</a>, open]
    - [<a href="decisions/10-dry.md">Dry the wood</a>, done]
- name: a comparison, transposed
  words: |
    src=d.yml transpose to=table
    headers:
      name: Saw
      cord: {name: Cordless, map: {true: ✓, false: ✗}}
      kg: Weight
  files:
    {
      d.yml: "- {name: Rip, cord: true, kg: 2}\n- {name: Bow, cord: false, kg: 1}\n"
    }
  rows: [[Saw, Rip, Bow], [Cordless, ✓, ✗], [Weight, '2', '1']]
- name: as a block, for a site
  words: |
    src=d.json path=tools to=block sortable
    headers: {name: Name}
  files: {d.json: '{"tools": [{"name": "Saw", "secret": "hidden"}]}'}
  rows: [[Name], [Saw]]
  has: ['yaml:table']
  lacks: [hidden]
- name: a path that leads nowhere
  words: src=d.json path=tool
  files: {d.json: '{"tools": [{"a": 1}]}'}
  refused: true
  says: tools
- name: a template with a key that no record has
  words: |
    src=d.json
    headers: {name: {name: Name, template: "[{name}]({link})"}}
  files: {d.json: '[{"name": "Saw", "url": "/saw"}]'}
  says: link
- name: rules, placed in the data file
  words: |
    src=d.yml
    headers:
      name: {name: Name, unique: true}
      kind: {name: Kind, oneOf: [saw, pin]}
  files: {d.yml: "- name: Rip\n  kind: saw\n- name: Rip\n  kind: sow\n"}
  says: d\.yml:3[^]*d\.yml:4
- name: spaces do not get a value past the rules
  words: "src=d.yml\nheaders: {name: {unique: true}, kind: {required: true}}\n"
  files: {d.yml: "- {name: Rip, kind: ' '}\n- {name: 'Rip ', kind: saw}\n"}
  says: d\.yml:1.*required[^]*d\.yml:2.*unique
- name: the same options in a fence
  run: check p.md
  files:
    p.md: |
      ```yaml:table sortBy=name
      name: {name: Name, template: "[{name}]({url})", required: true}
      ok: {name: Tested, map: {true: ✓}, default: ✗}
      ---
      - {name: Saw, url: /saw, ok: true}
      - {name: Awl, url: /awl}
      ```
  rows:
    [[Name, Tested], [<a href="/awl">Awl</a>, ✗], [<a href="/saw">Saw</a>, ✓]]

- name: the first template that has its values, and a map for the column's own
  words: |
    src=d.json
    headers:
      ok: {name: Ok, map: {x: ✗}, template: ["[{ok}]({ok_url})", "{ok}"], default: "?"}
      n: {name: N, map: {x: ✗}, template: ["[{n}]({ok_url})", "{n}"]}
  files:
    {
      d.json: '[{"ok": "x", "ok_url": "/why", "n": 5}, {"ok": "x", "n": "x"}, {"ok": 5}]'
    }
  rows:
    [
      [Ok, N],
      ['<a href="/why">✗</a>', '<a href="/why">5</a>'],
      [✗, ✗],
      ['?', '']
    ]
- name: items that are records, and JSON in code
  words: |
    src=d.json
    headers:
      by: {name: By, template: "[{by.name}]({by.url})", join: " & "}
      by.name: Names
      d: {name: Default, template: "`{d}`"}
  files:
    {
      d.json: '[{"by": [{"name": "A", "url": "/a"}, {"name": "B", "url": "/b"}], "d": {"a": [1.0, "1", null]}}, {"d": []}]'
    }
  shows:
    [
      '<a href="/a">A</a> &amp; <a href="/b">B</a>',
      '<li>B</li>',
      '{"a":[1.0,"1",null]}',
      '<code>[]</code>'
    ]
- name: a brace, a bare URL, and a value that is not filled in again
  words: |
    src=d.yml
    headers:
      a: {name: A, template: '\{{a}} https://x.example/{b}.'}
  files: {d.yml: "- {a: '{b}', b: 'c d'}\n"}
  rows:
    [
      [A],
      ['{{b}} <a href="https://x.example/c%20d">https://x.example/c d</a>.']
    ]
  lacks: ['| {{']
- name: a fence in a template grows with its value
  words: |
    src=d.json
    headers:
      a:
        name: A
        template: |
          ```sh
          {a}
          ```
  files: {d.json: '[{"a": "x\n```\n# y"}]'}
  shows: ["x\n```\n# y\n</code></pre>"]
- name: keys that JavaScript knows, and a record's own `$key`
  words: |
    src=d.json
    where: {constructor: "1"}
    headers:
      $key: K
      __proto__: {name: P, map: {toString: T}}
      valueOf: {name: V, template: "{hasOwnProperty.length}", default: none}
      a.b: AB
  files:
    {
      d.json: '{"__proto__": {"constructor": 1, "__proto__": "toString", "a": {"b": 1}, "a.b": 2}, "x": {"$key": "own", "constructor": 1, "__proto__": "valueOf", "a": {"b": 1}}, "y": {}}'
    }
  says: hasOwnProperty
  rows: [[K, P, V, AB], [__proto__, T, none, '2'], [own, valueOf, none, '1']]
- name: the words of the format are keys like any other in plain data
  words: src=d.yml path=a.b
  files: {d.yml: "a.b:\n  - contents: !Ref x\n    c: {value: 1, colspan: 2}\n"}
  shows: ['>contents<', '>colspan<', '>!Ref x<']
- name: a mapping with no headers, and a list of words
  words: src=d.json path=scripts
  files: {d.json: '{"scripts": {"a": "b"}}'}
  rows: [[Key, Value], [a, b]]
- name: plain YAML is standard YAML
  words: src=d.yml path=a
  files: {d.yml: "a:\n  - b: `c`\n"}
  refused: true
  says: d\.yml:2:8
- name: a wrong option is placed in the page, also in a quote
  files:
    d.csv: "a\n1\n"
    p.md: "Text\n\n> <!-- table-block src=d.csv\n> headers:\n>   a: {nmae: A}\n> -->\n> <!-- /table-block -->\n"
  says: p\.md:5:9.*nmae
  has: ['> | 1   |']
- name: a word among the options
  words: "src=d.json\npath: a\n"
  files: {d.json: '{"a": []}'}
  refused: true
  says: p\.md:2.*path=
- name: options alone leave a file what it was
  words: "src=d.yml\nsortBy: -a\n"
  files: {d.yml: "- a: `1`\n- a: `2`\n"}
  rows: [[a], [<code>2</code>], [<code>1</code>]]
- name: CSV with headers, grouped by a key that they lack
  words: "src=d.csv groupBy=kind sortBy=kind,-n skip=1\nheaders: {n: N}\n"
  files: {d.csv: "Title\nkind,n\nb,1\na,2\nb,10\n"}
  rows: [[N], [a], ['2'], [b], ['10'], ['1']]
- name: a list matches `where` if it has the value, and null matches no value
  words: "src=d.yml\nwhere: {os: [mac, null]}\nheaders: {n: N}\n"
  files:
    {d.yml: "- {n: 1, os: [linux, mac]}\n- {n: 2, os: [linux]}\n- {n: 3}\n"}
  rows: [[N], ['1'], ['3']]
- name: keys that no record has
  words: "src=d.yml sortBy=nmae\nwhere: {knid: null}\nheaders: {name: N}\n"
  files: {d.yml: "- {name: 1, kind: a}\n"}
  says: p\.md:1.*`name`[^]*p\.md:2.*`kind`
- name: rules across the files of a glob
  words: "src=u/**/*.{toml,md}\nheaders: {id: {unique: true}, n: {required: true}}\n"
  files:
    u/a.toml: "n = 1\nid = 0x1F\n"
    u/b/c.md: "+++\n\nid = 0x1F\n+++\n"
    u/node_modules/d.toml: '='
    u/.cache/e.toml: '='
  says: u/b/c\.md:1.*required[^]*u/b/c\.md:3.*line 2 of `u/a\.toml`
  rows: [[id, n], ['0x1F', '1'], ['0x1F', '']]
- name: --frail fails on a warning
  run: sync p.md --frail --check
  files:
    d.yml: "- a: 1\n- a: 1\n"
    p.md: "<!-- table-block src=d.yml\nheaders: {a: {unique: true}}\n-->\n\n| a |\n| - |\n| 1 |\n| 1 |\n\n<!-- /table-block -->\n"
  refused: true
  says: unique
- name: a glob leaves out its own page, and MDX spells it with a backslash
  page: p.mdx
  rows: [[t], [X]]
  files:
    a/x.md: "---\nt: X\n---\n"
    p.mdx: "{/* table-block src=**\\/*.md{,x} columns=t */}\n{/* /table-block */}\n"
- name: a glob that finds nothing
  words: src=none/*.md
  files: {}
  refused: true
  says: matches no data file
- name: a glob above the work tree
  words: src=../*/*.json
  files: {}
  refused: true
  says: is outside
- name: broken TOML
  words: src=d.toml
  files: {d.toml: "a = 1\na = 2\n"}
  refused: true
  says: d\.toml:2
- name: TOML's tables, dotted keys and dates
  words: "src=d.toml path=t compact\nheaders: {$key: K, a.b: B, d: D, l.x: {name: X, join: +}}\n"
  files:
    {
      d.toml: "[t.one]\na.b = 1_000\nd = 1979-05-27 07:32:00Z\n[[t.one.l]]\nx = 1.50\n[[t.one.l]]\nx = 2\n"
    }
  has:
    [
      "| K | B | D | X |\n| - | - | - | - |\n| one | 1_000 | 1979-05-27 07:32:00Z | 1.50+2 |"
    ]
- name: a fence is a copy of one file
  files: {d.toml: "a = 1\n", p.md: "```yaml:table src=d.toml\n```\n"}
  refused: true
  says: to=block
- name: a block between the comments is replaced, and prose is not
  files:
    d.csv: "a\n1\n"
    p.md: "<!-- table-block src=d.csv to=block -->\n\n```yaml:table\n- a: 0\n```\n\nMine.\n\n<!-- /table-block -->\n"
  refused: true
  says: p\.md:7
- name: transposed groups, spans and footer
  run: check p.md
  files:
    p.md: |
      ```yaml:table transpose
      headers: {n: N, w: {name: W, group: Size}, h: {name: H, group: Size}}
      contents: [{n: a, w: {value: 1, colspan: 2}}, {n: b, w: 2, h: 3}]
      footer: {n: All, w: 3}
      ```
  rows: [[N, a, b, All], [Size], [W, '1', '2', '3'], [H, '3', '']]
  shows: ['rowspan="2">1']
- name: a default does not fill what a span covers
  run: check p.md
  files:
    p.md: |
      ```yaml:table
      a: {default: "-", markdown: false}
      b: {default: "-"}
      ---
      - a: {value: "*1*", colspan: 2, rowspan: 2}
      - {}
      - b: 2
      ```
  rows: [[a, b], ['*1*'], [], ['-', '2']]
- name: converting names what is lost
  run: convert p.md --to table --write
  files:
    p.md: "```yaml:table sortBy=a\na: {template: '`{a}`'}\n---\n- a: 1\n```\n"
  says: cannot hold `sortBy` or templates
  has: ['template:']
- name: a template that lacks its quotes
  words: |
    src=d.json
    headers:
      a: {name: A, template: [{a}]({b})}
  files: {d.json: '[{"a": 1}]'}
  says: p\.md:3.*in quotes
