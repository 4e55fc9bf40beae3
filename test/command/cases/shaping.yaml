- name: numbers
  words: "src=d.csv\nheaders: {a: {name: A, format: 0.0}, b: {name: B, format: \"0,0\"}, c: {name: C, format: 0%}, d: {name: D, template: \"{d|bytes}, {d|compact}\"}}\n"
  files: {d.csv: "a,b,c,d\n70.98765,5046.5,0.125,1234567\n0.15,n/a,1,2000\n"}
  rows:
    [
      [A, B, C, D],
      ['71.0', '5,047', 13%, '1.2 MB, 1.2M'],
      ['0.2', n/a, 100%, '2 kB, 2K']
    ]
- name: one value in two ways, and the file's place
  words: "src=packs/*/info.json\nheaders: {$folder: Pack, api: {name: API, join: \", \", template: \"[{api}]({$folder}#{api|slug})\"}, $name: File}\n"
  files: {packs/saw/info.json: '{"api": ["cutWood", "Oil it"]}'}
  rows:
    [
      [Pack, API, File],
      [
        saw,
        '<a href="saw#cutwood">cutWood</a>, <a href="saw#oil-it">Oil it</a>',
        info
      ]
    ]
- name: a leaderboard
  words: "src=d.csv sortBy=-score limit=2\nwhere: {score: {min: 5}, kind: {not: old}}\nheaders: {$row: Rank, name: Name}\n"
  files:
    {d.csv: "name,score,kind\na,9,new\nb,100,old\nc,10,new\nd,5,new\ne,1,new\n"}
  rows: [[Rank, Name], ['1', c], ['2', a]]
- name: totals
  words: "src=d.csv to=html\nheaders: {item: Item, kg: {name: Weight, total: sum}}\nfooter: {item: All}\n"
  files: {d.csv: "item,kg\nAwl,0.1\nPin,0.2\n"}
  rows: [[Item, Weight], [Awl, '0.1'], [Pin, '0.2'], [All, '0.3']]
- name: no rows
  words: "src=d.yml\nheaders: {n: Name}\nwhere: {old: true}\nempty: Nothing is *old*.\n"
  files: {d.yml: "- {n: a, old: false}\n"}
  shows: [<p>Nothing is <em>old</em>.</p>]
  lacks: ['| Name']
- name: nested settings with comments
  words: "src=values.yaml flatten=keys\nheaders: {$key: Key, $value: {name: Default, template: \"`{$value|json}`\"}, $comment: About}\n"
  files:
    {
      values.yaml: "image:\n  # -- Which tag\n  # to pull.\n  tag: \"\"\n  pull: Always\n# -- More labels.\nlabels: {}\nlimit: null\n"
    }
  rows:
    [
      [Key, Default, About],
      [image.tag, <code>""</code>, Which tag to pull.],
      [image.pull, <code>"Always"</code>, ''],
      [labels, '<code>{}</code>', More labels.],
      [limit, <code>null</code>, '']
    ]
- name: a schema
  words: "src=s.json flatten=schema\nheaders: {$key: Key, type: Type, $required: {name: Needed, map: {true: \"yes\"}, default: \"no\"}}\n"
  files:
    s.json: '{"required": ["db"], "properties": {"db": {"$ref": "#/$defs/db"}, "tags": {"type": "array", "items": {"properties": {"id": {"type": "integer"}}}}}, "$defs": {"db": {"type": "object", "required": ["host"], "properties": {"host": {"type": "string"}, "spare": {"$ref": "#/$defs/db"}}}}}'
  rows:
    [
      [Key, Type, Needed],
      [db, object, 'yes'],
      [db.host, string, 'yes'],
      [db.spare, object, 'no'],
      [tags, array, 'no'],
      ['tags[].id', integer, 'no']
    ]
- name: a second file
  words: "src=d.yml sortBy=-stars\nwith: {src: stars.json, on: repo}\nheaders: {name: Name, stars: Stars}\n"
  files:
    {
      d.yml: "- {name: Saw, repo: a/saw}\n- {name: Awl, repo: a/awl}\n",
      stars.json: '{"a/saw": {"stars": 3, "name": "saw"}, "a/awl": {"stars": 40}}'
    }
  rows: [[Name, Stars], [Awl, '40'], [Saw, '3']]
- name: a path from the root
  page: de/docs/p.md
  files:
    {
      data/d.csv: "a\n1\n",
      de/docs/p.md: "<!-- table-block src=/data/d.csv -->\n<!-- /table-block -->\n"
    }
  rows: [[a], ['1']]
- name: a comment to start from
  run: init action.yml
  files:
    {
      action.yml: "name: Cut\ninputs:\n  blade: {description: Which blade., required: true}\n  grit: {description: How fine., default: 120}\n"
    }
  prints:
    [src=action.yml, path=inputs, $key, description, '<!-- /table-block -->']
- name: digits are kept
  words: "src=d.csv\nheaders: {a: {format: '0.00'}, b: {format: '0,0'}, c: {format: compact}}\n"
  files: {d.csv: "a,b,c\n1.005,12345678901234567891,999950\n-0.001,1e3,-1250\n"}
  rows:
    [
      [a, b, c],
      ['1.01', '12,345,678,901,234,567,891', 1M],
      ['0.00', '1,000', -1.3K]
    ]
- name: a locale gives the separators
  words: "src=d.csv locale=de\nheaders: {a: {format: '0,0.0'}, b: {total: mean}}\n"
  files: {d.csv: "a,b\n1234.56,1\n2,2\n3,2\n"}
  rows: [[a, b], ['1.234,6', '1'], ['2,0', '2'], ['3,0', '2'], ['', '1,67']]
- name: a format that is none
  words: "src=d.csv\nheaders: {a: {template: '{a|byts}'}, b: {format: bites}}\n"
  files: {d.csv: "a,b\n1,2\n"}
  says: 'did you mean `bytes`[^]*`format` is ignored|`format` is ignored[^]*did you mean `bytes`'
- name: text formats
  words: "src=d.yml\nheaders: {a: {template: '{a|upper} {a|lower} [x](/?q={a|url})'}}\n"
  files: {d.yml: '- a: A/b (c)'}
  has: ['A/B (C) a/b (c) [x](/?q=A%2Fb%20%28c%29)']
- name: a total leaves out a placeholder, and a typed cell wins
  words: "src=d.csv\nheaders: {a: {total: max}, b: {total: count}, c: {total: sum}}\nfooter: {c: Mine}\n"
  files: {d.csv: "a,b,c\n9,x,1\nn/a,,2\n10,y,3\n"}
  rows:
    [
      [a, b, c],
      ['9', x, '1'],
      [n/a, '', '2'],
      ['10', y, '3'],
      ['10', '2', Mine]
    ]
- name: bounds go by the order of sorting, and hold no placeholder
  words: "src=d.csv\nwhere: {a: {min: 900 kB, max: 2 MB}, b: {has: SAW}}\nheaders: {a: A}\n"
  files:
    {d.csv: "a,b\n900 kB,saw\n1.2 MB,Jigsaw\n3 MB,saw\nN/A,saw\n1 MB,awl\n"}
  rows: [[A], [900 kB], [1.2 MB]]
- name: groups in a chosen order
  words: "src=d.csv groupBy=g groupOrder=c\nheaders: {$row: N, a: A}\n"
  files: {d.csv: "g,a\na,1\nb,2\nc,3\na,4\n"}
  rows: [[N, A], [c], ['1', '3'], [a], ['2', '1'], ['3', '4'], [b], ['4', '2']]
- name: the text for no rows makes way for rows, however it was formatted
  files:
    d.csv: "a\n1\n"
    p.md: "<!-- table-block src=d.csv empty=\"*None* yet\" -->\n\n_None_ yet\n\n<!-- /table-block -->\n"
  rows: [[a], ['1']]
- name: a block with no rows
  run: check p.md
  files: {p.md: "```csv:table empty=\"*None* yet\"\na,b\n```\n"}
  shows: [<p><em>None</em> yet</p>]
- name: is not converted in silence
  run: convert p.md --to table --write
  files: {p.md: "```csv:table empty=None\na,b\n```\n"}
  says: cannot hold `empty`
  has: ['empty=None']
- name: comments as Helm has them
  words: "src=v.yml flatten=keys\nheaders: {$key: K, $comment: C}\n"
  files:
    {
      v.yml: "# Old: 1\n# -- (int) How\n# @default -- two\n# many.\na: 1\nb: |\n  # Code\nc: 2\n"
    }
  rows: [[K, C], [a, How many.], [b, ''], [c, '']]
- name: comments in TOML
  words: "src=v.toml flatten=keys\nheaders: {$key: K, $comment: C}\n"
  files: {v.toml: "# The server.\n[db]\n# Where.\nhost = 'x'\n"}
  rows: [[K, C], [db, The server.], [db.host, Where.]]
- name: a schema's choices and other properties
  words: "src=s.json flatten=schema\nheaders: {$key: K, type: {join: ' or '}}\n"
  files:
    s.json: '{"allOf": [{"properties": {"a": {"anyOf": [{"type": "string"}, {"type": "null"}]}}}], "properties": {"b": {"additionalProperties": {"type": "integer"}}, "c": {"$ref": "#"}}}'
  rows: [[K, type], [b, ''], [b.*, integer], [c, ''], [a, string or null]]
- name: a reference to a URL is not followed
  words: "src=s.json flatten=schema\nheaders: {$key: K}\n"
  files:
    {
      s.json: '{"properties": {"a": {"$ref": "https://example.com/t.json"}}}',
      t.json: '{"properties": {"b": {}}}'
    }
  says: s\.json:1.*leads to no file
  rows: [[K], [a]]
- name: two partners
  words: "src=d.csv\nwith: {src: e.yml, on: a, path: all}\nheaders: {a: A, b: B}\n"
  files: {d.csv: "a\n1\n", e.yml: "all:\n- {a: 1, b: x}\n- {a: 1, b: y}\n"}
  says: e\.yml:3.*twice
  rows: [[A, B], ['1', x]]
- name: the second file is content too
  words: "src=d.csv\nwith: {src: e.yml, on: a}\nheaders: {b: B}\n"
  files: {d.csv: "a\n1\n", e.yml: "- {a: 1, b: <script>x</script>}\n"}
  rows: [[B], ['&lt;script>x&lt;/script>']]
- name: and stays in the work tree
  words: "src=d.csv\nwith: {src: ../e.yml, on: a}\n"
  files: {d.csv: "a\n1\n"}
  refused: true
  says: is outside
- name: emphasis beside CJK punctuation
  words: "src=d.yml\nheaders: {a: {template: '这**{a}**是'}}\n"
  files: {d.yml: '- a: 「锯」'}
  rows: [[a], [这<strong>「锯」</strong>是]]
- name: init fills a page in another folder
  run: init data/d.yml --into docs/p.md
  page: docs/p.md
  files:
    {
      data/d.yml: "- {name: Saw, url: 'https://a.example', inStock: true}\n",
      docs/p.md: '# Tools'
    }
  has: ["# Tools\n\n<!-- table-block src=../data/d.yml\n"]
  rows: [[Name, In stock], ['<a href="https://a.example">Saw</a>', ✓]]
- name: init on packages, in MDX
  run: init packs/*/package.json --into p.mdx
  page: p.mdx
  files:
    {
      packs/a/package.json: '{"name": "a", "version": "1.0.0", "main": "x.js", "description": "Cuts {it}"}'
    }
  rows:
    [
      [Name, Version, Description],
      ['<a href="packs/a/package.json">a</a>', 1.0.0, 'Cuts {it}']
    ]
- name: init on a schema
  run: init s.json
  files: {s.json: '{"type": "object", "properties": {"a": {"type": "string"}}}'}
  prints: [flatten=schema, $required]
- name: init on commented settings
  run: init v.yml
  files: {v.yml: "# One.\na: 1\nb:\n  # Two.\n  c: 2\n"}
  prints: [flatten=keys, '{$value|json}', $comment]
- name: init on a file that is not there
  run: init gone.yml
  files: {}
  refused: true
  says: gone\.yml

- name: the type of a setting
  words: "src=v.yml flatten=keys\nheaders: {$key: K, $type: {map: {integer: int}}}\n"
  files: {v.yml: "a: 1\nb: '1'\nc: 1.5\nd: false\ne: []\nf: {}\n"}
  rows:
    [
      [K, $type],
      [a, int],
      [b, string],
      [c, number],
      [d, boolean],
      [e, array],
      [f, object]
    ]
- name: several patterns, and choices that each describe themselves
  words: "src=s.json flatten=schema\nheaders: {$key: K, type: {join: ', '}, description: {default: ''}}\n"
  files:
    s.json: '{"patternProperties": {"^i": {"type": "integer", "description": "One"}}, "additionalProperties": {"type": "boolean", "description": "Two"}}'
  rows: [[K, type, description], ['*', 'integer, boolean', '']]
- name: a value whose slug is empty
  words: "src=d.yml\nheaders: {a: {template: '[{a}](#{a|slug})'}}\n"
  files: {d.yml: '- a: ++'}
  rows: [[a], ['<a href="#">++</a>']]

- name: a chart's marks
  words: |
    src=v.yml flatten=helm
    headers:
      $key: K
      $type: T
      $value: {name: V, template: ['{$default}', '`{$value}`'], format: json, map: {null: nil}}
      $comment: C
  files:
    v.yml: |
      # -- (int) How many.
      count:
      # -- The probe.
      # @default -- See _below_
      probe:
        wait: 1
        get:
          # -- Where.
          path: /
          port: 80
      # @ignored
      old: {a: 1}
      # debug: true
      free:
        # level: 2
        a: x
      ports:
        - name: web
          # -- Its number.
          at: 80
  rows:
    - [K, T, V, C]
    - [count, int, <code>nil</code>, How many.]
    - [probe, object, See <em>below</em>, The probe.]
    - [probe.get.path, string, <code>"/"</code>, Where.]
    - [free.a, string, <code>"x"</code>, '']
    - ['ports[0].name', string, <code>"web"</code>, '']
    - ['ports[0].at', integer, <code>80</code>, Its number.]
- name: one section of a chart
  words: "src=v.yml flatten=keys\nwhere: {$section: Net}\nheaders: {$key: K}\n"
  files: {v.yml: "# -- One.\n# @section -- Net\na: 1\n# -- Two.\nb: 2\n"}
  rows: [[K], [a]]
- name: a chart's default stays in its cell
  words: "src=v.yml flatten=keys\nheaders: {$value: {name: V, template: ['{$default}', x]}}\n"
  files: {v.yml: "# -- One.\n# @default -- <script>a</script>\na: 1\n"}
  rows: [[V], ['&lt;script>a&lt;/script>']]
- name: without helm, no mark hides a setting or a comment
  words: "src=v.yml flatten=keys\nheaders: {$key: K, $comment: C}\n"
  files:
    {
      v.yml: "# -- The probe.\nprobe:\n  wait: 1\n# The port.\n# @ignored\nport: 1\n"
    }
  rows: [[K, C], [probe, The probe.], [probe.wait, ''], [port, The port.]]
- name: the path of a file's folder
  words: "src={.,*/*}/m.json\nheaders: {n: {name: N, template: '[{n}]({$dir})'}}\n"
  files: {m.json: '{"n": "top"}', a/c#/m.json: '{"n": "deep"}'}
  rows: [[N], ['<a href="a/c%23">deep</a>'], ['<a href=".">top</a>']]
- name: decimals only where they are needed
  words: "src=d.csv\nheaders: {a: {format: 0.##}, b: {format: '0,0.0#'}}\n"
  files: {d.csv: "a,b\n0.4496,1200\n2.999,1.255\n100,-0.001\n"}
  rows: [[a, b], ['0.45', '1,200.0'], ['3', '1.26'], ['100', '0.0']]
- name: a list of one template
  words: "src=d.csv\nheaders:\n  a: {template: [\"`{a}`\"]}\n  b:\n    template: [{b}]\n"
  files: {d.csv: "a,b\n1,2\n"}
  rows: [[a, b], [<code>1</code>, '[2]']]
- name: a list of one template stays one in another language
  run: convert p.md --to block --from block --language json --write
  files: {p.md: "```yaml:table\na: {template: ['`{a}`']}\n---\n- a: 1\n```\n"}
  has: ['json:table']
  rows: [[a], [<code>1</code>]]
- name: init reaches into mappings if a record has nothing else
  run: init d.json --into p.md
  files:
    {d.json: '{"ann": {"run": {"user_id": 1}}, "bob": {"run": {"user_id": 2}}}'}
  rows: [[Name, Run user ID], [ann, '1'], [bob, '2']]
- name: init names the keys that it leaves out
  run: init d.yml
  files:
    {d.yml: "- {name: Saw, url: 'https://a.example', kg: 1, size: {cm: 2}}\n"}
  prints: ['It leaves out `size`. ']
- name: init gives other paths whole
  run: init d.yml
  files:
    d.yml: "inputs: {a: {default: 1}}\na rather long key that a message would cut short: [x, y]\n"
  prints: ['`path="a rather long key that a message would cut short"`']
- name: init shows a default that is a space
  run: init action.yml --into p.md
  files: {action.yml: "inputs: {a: {default: ' '}, b: {default: x}}\n"}
  rows:
    [
      [Input, Required, Default],
      [<code>a</code>, '', <code>" "</code>],
      [<code>b</code>, '', <code>x</code>]
    ]
- name: init links manifests to their folders
  run: init */package.json --into p.md
  files: {a/package.json: '{"name": "saw"}', b/package.json: '{"name": "awl"}'}
  rows: [[Name], ['<a href="a">saw</a>'], ['<a href="b">awl</a>']]
- name: init takes the defaults that a chart words itself
  run: init v.yml --into p.md
  files: {v.yml: "# -- One.\n# @default -- none\na: 1\n# -- Two.\nb: 2\n"}
  rows:
    - [Key, Type, Default, Description]
    - [<code>a</code>, integer, none, One.]
    - [<code>b</code>, integer, <code>2</code>, Two.]
- name: json shows the line break at the end of a value
  words: "src=d.yml\nheaders: {a: {name: A, template: '`{a|json}`'}}\n"
  files: {d.yml: "- a: \"\\n\"\n- a: \"x\\n\"\n"}
  rows: [[A], ['<code>"\n"</code>'], ['<code>"x\n"</code>']]
- name: init names the file of a glob that it cannot read
  run: init *.yml
  files: {a.yml: "n: 1\nm: 2\nk: 3\n", b.yml: "n: 1\nm: a: b\n"}
  exit: 1
  says: 'on line 2 of `b\.yml`.*put it in quotes'
