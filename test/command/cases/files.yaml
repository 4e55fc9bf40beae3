- name: headings that changed leave the old table alone
  files:
    d.csv: "Stock of May\n\nname,kg\nSaw,2\n"
    p.md: "<!-- table-block src=d.csv\nheaders: {tool: Tool, weight: Weight}\n-->\n\n| Tool | Weight |\n| - | - |\n| Saw | 2 |\n\n<!-- /table-block -->\n"
  refused: true
  says: 'error:.*tool'
- name: a title above the headings that are asked for
  words: "src=d.csv\nheaders: {name: Tool, kg: Weight}\n"
  files: {d.csv: "Stock of May\n\nName,KG\nSaw,2\n"}
  rows: [[Tool, Weight], [Saw, '2']]
- name: a row that is too long loses nothing
  files:
    d.csv: "k,v\nx,Saw, big\n"
    p.md: "<!-- table-block src=d.csv\nheaders: {k: K, v: V}\n-->\n<!-- /table-block -->\n"
  refused: true
  says: d\.csv:2
- name: TOML's numbers
  words: "src=d.toml sortBy=size\nheaders: {$key: K, size: {name: Size, format: bytes}}\n"
  files:
    {d.toml: "[a]\nsize = 1_000_000\n[b]\nsize = 900\n[c]\nsize = 20_000\n"}
  rows: [[K, Size], [b, 900 B], [c, 20 kB], [a, 1 MB]]
- name: YAML's types
  words: "src=d.yml flatten=keys\nheaders: {$key: K, $type: T}\n"
  files: {d.yml: "a: True\nb: 0x1F\nc: .5\nd: !!str 12\n"}
  rows: [[K, T], [a, boolean], [b, integer], [c, number], [d, string]]
- name: one number in two spellings
  words: "src=d.json\nheaders: {n: N}\nwhere: {b: 1}\n"
  files: {d.json: '[{"n": "x", "b": 1.0}, {"n": "y", "b": 2}]'}
  rows: [[N], [x]]
- name: a German sheet
  words: "src=d.csv locale=de to=html sortBy=p\nheaders: {n: N, p: {name: P, total: sum}}\nfooter: {n: All}\n"
  files: {d.csv: "n;p\nx;1.200\ny;300,5\nz;300,25\n"}
  rows: [[N, P], [z, '300,25'], [y, '300,5'], [x, '1.200'], [All, '1.800,75']]
- name: a total is whole, or is not written
  files:
    d.csv: "n,p\nx,5\ny,about 7\n"
    p.md: "<!-- table-block src=d.csv\nheaders: {n: N, p: {name: P, total: sum}}\n-->\n<!-- /table-block -->\n"
  refused: true
  says: d\.csv:3
- name: text among the numbers of a ranking
  words: "src=d.yml sortBy=-s\nheaders: {n: N}\n"
  files: {d.yml: "- {n: A, s: 1}\n- {n: B, s: org/b}\n- {n: C, s: 5}\n"}
  says: d\.yml:2
- name: a second file that misses by case
  words: "src=d.yml\nwith: {src: s.json, on: n}\nheaders: {n: N, s: S}\n"
  files:
    {d.yml: "- {n: a}\n- {n: B}\n", s.json: '{"a": {"s": 1}, "b": {"s": 2}}'}
  says: d\.yml:2
- name: a glob's order
  words: "src=r/*.toml\nheaders: {$name: N, v: V}\n"
  files: {r/age.toml: "v = 1\n", r/age-plugin.toml: "v = 2\n"}
  rows: [[N, V], [age, '1'], [age-plugin, '2']]
- name: a spreadsheet's wrapper for text
  words: src=d.csv
  files: {d.csv: "Zip,Town\n=\"01431\",Ashby\n"}
  rows: [[Zip, Town], ['01431', Ashby]]
- name: bars as separators
  words: src=d.csv
  files: {d.csv: "Fund|Code\nAlpha|A1\n"}
  rows: [[Fund, Code], [Alpha, A1]]
- name: a schema's optional value
  words: "src=s.json flatten=schema\nheaders: {$key: K, $required: {name: R, map: {true: \"yes\"}, default: \"no\"}}\n"
  files:
    {
      s.json: '{"properties": {"db": {"anyOf": [{"$ref": "#/$defs/db"}, {"type": "null"}]}}, "$defs": {"db": {"required": ["host"], "properties": {"host": {"type": "string"}}}}}'
    }
  rows: [[K, R], [db, 'no'], [db.host, 'yes']]
- name: a schema's property in two branches
  words: "src=s.json flatten=schema\nheaders: {$key: K, type: {name: T, join: \" or \"}, $required: {name: R, map: {true: \"yes\"}, default: \"no\"}}\n"
  files:
    {
      s.json: '{"oneOf": [{"required": ["size"], "properties": {"size": {"type": "string"}}}, {"required": ["size"], "properties": {"size": {"type": "integer"}}}]}'
    }
  rows: [[K, T, R], [size, string or integer, 'yes']]
- name: a schema in two files
  words: "src=s.json flatten=schema\nheaders: {$key: K, type: T}\n"
  files:
    {
      s.json: '{"properties": {"db": {"$ref": "db.json"}}}',
      db.json: '{"type": "object", "properties": {"host": {"type": "string"}}}'
    }
  rows: [[K, T], [db, object], [db.host, string]]
- name: init knows a chart
  run: init values.yaml
  files: {values.yaml: "# -- Probe.\nprobe:\n  port: 80\n# @ignored\nold: 1\n"}
  prints: [flatten=helm]
- name: init is not led astray by a comment
  run: init r.toml
  files: {r.toml: "[tools]\na.x = 1\n# note\nb.x = 2\n"}
  prints: [src=r.toml path=tools]
- name: init takes the comment's words
  run: init r.json path=b
  files: {r.json: '{"a": [{"x": 1}, {"x": 2}, {"x": 3}], "b": [{"y": 1}]}'}
  prints: [src=r.json path=b]
- name: init names a mapping of one record as a table
  run: init action.yml
  files:
    {
      action.yml: "inputs: {a: {description: x}}\noutputs: {n: {description: y}}\n"
    }
  prints: ['Other tables are at `path=outputs`.']
- name: init gives inputs a column for those that will be required
  run: init action.yml --into p.md
  files: {action.yml: "inputs: {a: {description: x}}\n", p.md: ''}
  has: ['required: {name: Required, map: {true: ✓']
  texts: [[Input, Required, Description], [a, '', x]]
- name: init invents no heading
  run: init d.csv --into p.md
  files: {d.csv: ",a\n0,x\n", p.md: "# T\n"}
  says: ''
  lacks: ['| 1 ', '|   1 ']

- name: a number in YAML's own spelling, for a bound, a total and JSON
  words: "src=d.yml to=html\nwhere: {n: {min: 10}}\nheaders: {n: {name: N, total: sum}, j: {name: J, template: '{n|json}'}}\n"
  files: {d.yml: "- n: 0x1F\n- n: 0o7\n- n: +1e2\n"}
  rows: [[N, J], ['0x1F', '31'], ['+1e2', '100'], ['131', '']]
- name: a parser's decimals are no versions, also without headers
  words: src=d.yml sortBy=s
  files: {d.yml: "- s: 0.875\n- s: 0.90\n- s: .inf\n- s: 0x2\n- s: 0.5\n"}
  rows: [[s], ['0.5'], ['0.875'], ['0.90'], ['0x2'], ['.inf']]
- name: a value in quotes asks for its spelling
  words: "src=d.json\nheaders: {v: V}\nwhere: {v: '1.1'}\n"
  files: {d.json: '[{"v": 1.10}, {"v": 1.1}]'}
  rows: [[V], ['1.1']]
- name: versions steer the order, and the table stays a pipe table
  words: "src=d.yml sortBy=-v\nheaders: {v: {name: V, sort: version}}\n"
  files: {d.yml: "- v: 3.9\n- v: 3.10\n- v: 3.2\n"}
  rows: [[V], ['3.10'], ['3.9'], ['3.2']]
  lacks: [<table]
- name: a placeholder or a rough number in a ranking is no slip
  words: "src=d.csv sortBy=s\nheaders: {s: S}\n"
  files: {d.csv: "s\n9\nN/A\n~7\n1\n3\n"}
  rows: [[S], ['1'], ['3'], ['~7'], ['9'], [N/A]]
- name: a French sheet without headers
  words: "src=d.csv locale=fr\nwhere: {p: {min: 1000}}\n"
  files: {d.csv: "n;p\nx;1 200,5\ny;999,125\n"}
  rows: [[n, p], [x, '1 200,5']]
- name: a German table of a sheet that has decimal points
  words: "src=d.csv locale=de\nheaders: {p: {name: P, format: '0.00'}}\n"
  files: {d.csv: "n;p\nx;1.200\ny;24.5\n"}
  rows: [[P], ['1,20'], ['24,50']]
- name: decimal commas need no locale, and settle the sheet's other columns
  words: "src=d.csv to=html sortBy=-a\nheaders: {a: A, b: {name: B, total: sum}, c: {name: C, format: '0'}}\n"
  files: {d.csv: "Exports, 2011\na;b;c\n17,85;10,635;34,40\n17,9;1.000;2,5\n"}
  rows:
    [
      [A, B, C],
      ['17,9', '1.000', '3'],
      ['17,85', '10,635', '34'],
      ['', '1.010,635', '']
    ]
- name: one decimal point among decimal commas
  words: "src=d.csv to=html locale=de\nheaders: {p: {name: P, total: sum}}\n"
  files: {d.csv: "n;p\nx;1390,63\ny;13.31\n"}
  rows: [[P], ['1390,63'], ['13.31'], ['1403,94']]
- name: a total of decimal commas in another sheet says where those are read
  words: "src=d.csv\nheaders: {p: {name: P, total: sum}}\n"
  files: {d.csv: "n,p\nx,\"1,5\"\n"}
  refused: true
  says: d\.csv:2.*`locale`
- name: an export's own row of totals
  words: "src=d.csv to=html\nheaders: {p: {name: P, total: sum}}\n"
  files: {d.csv: "n,p\nx,1\ny,2\nTotal,3\n"}
  says: d\.csv:4.*looks like a total
- name: a small row that is only named so
  words: "src=d.csv to=html\nheaders: {p: {name: P, total: sum}}\n"
  files: {d.csv: "n,p\nShell,9\nTotal,3\n"}
  rows: [[P], ['9'], ['3'], ['12']]
- name: a skip that has outlived its title
  words: "src=d.csv skip=1\nheaders: {code: C, state: S}\n"
  files: {d.csv: "code,state\nAL,state\nAK,state\n"}
  refused: true
  says: '`skip` leaves out the headings'
- name: stray quotes around a URL
  words: "src=d.yml\nheaders: {n: {name: N, template: '[{n}]({url})'}}\n"
  files:
    {
      d.yml: "- {n: a, url: “https://a.example”}\n- {n: b, url: '\"https://b.example\"'}\n"
    }
  says: d\.yml:1.*stray quotes.*\nd\.yml:2.*stray quotes
- name: init shows a schema's values
  run: init s.json --into p.md
  files:
    {
      p.md: '',
      s.json: '{"type": "object", "properties": {"a": {"anyOf": [{"enum": ["x", "y"]}, {"type": "null"}]}}}'
    }
  shows: ['x, y']
- name: a total in a file without headers is whole too
  words: src=d.yml
  files:
    {
      d.yml: "headers: {p: {name: P, total: sum}}\ncontents:\n- p: 1\n- p: many\n"
    }
  refused: true
  says: d\.yml:4
- name: the wrapper for text, in quotes
  words: src=d.csv
  files: {d.csv: "Zip,Town\n\"=\"\"01431\"\"\",Ashby\n"}
  rows: [[Zip, Town], ['01431', Ashby]]
- name: bars in the values of a sheet with commas
  words: src=d.csv
  files: {d.csv: "in|out,type\na|b,c|d\ne|f,g\n"}
  rows: [[in|out, type], [a|b, c|d], [e|f, g]]
- name: a value that is like one heading is no heading row
  words: "src=d.csv\nheaders: {name: N, type: T}\n"
  files: {d.csv: "Field,Kind\nid,number\nname,text\nage,number\n"}
  refused: true
  says: 'error: No record has the key `name` or `type`.*`Field`'
- name: keys that changed in JSON, under a default and a row's number
  words: "src=d.json\nheaders: {$row: N, tool: {name: T, default: none}}\n"
  files: {d.json: '[{"name": "Saw"}]'}
  refused: true
  says: 'error:.*`tool`'
- name: a cell with no heading that is asked for by its number
  words: "src=d.csv\nheaders: {k: K, 3: Note}\n"
  files: {d.csv: "k,v\nx,Saw,big\n"}
  says: 'warning:.*long-row'
  rows: [[K, Note], [x, big]]
- name: the order of a glob's folders
  words: "src=r/*/p.json\nheaders: {$folder: F}\n"
  files: {r/age/p.json: '{}', r/age-plugin/p.json: '{}'}
  rows: [[F], [age], [age-plugin]]
- name: a comment above an entry that is turned off describes no other
  words: "src=v.yml flatten=helm\nheaders: {$key: K, $comment: C}\n"
  files:
    {v.yml: "# -- Kind\nkind: a\n# -- Port\n# targetPort:\nannotations: {}\n"}
  rows: [[K, C], [kind, Kind], [annotations, '']]
- name: a schema's optional value keeps its keywords, and branches give their values
  words: "src=s.yml flatten=schema\nheaders: {$key: K, type: {name: T, join: ' '}, enum: {name: E, join: ' '}, description: D}\n"
  files:
    s.yml: |
      properties:
        level: {anyOf: [{$ref: '#/$defs/level'}, {type: 'null'}]}
        mode:
          oneOf:
            - {type: string, const: fast, description: Skips checks.}
            - {type: string, enum: [safe, slow], description: Checks all.}
      $defs:
        level: {type: string, enum: [low, high], description: How loud.}
  rows:
    - [K, T, E, D]
    - [level, string null, low high, How loud.]
    - [mode, string, fast safe slow, '']
- name: what a schema requires in only some cases
  words: "src=s.yml flatten=schema\nheaders: {$key: K, $required: R}\n"
  files:
    s.yml: |
      properties:
        db: {properties: {host: {}}}
        tool:
          anyOf:
            - {type: string}
            - {required: [name, size], properties: {name: {}, size: {}}}
            - {required: [name]}
      if: {required: [tool]}
      then: {required: [a, b], properties: {a: {}, db: {required: [host]}}}
      else: {required: [b], properties: {b: {}}}
  rows:
    - [K, R]
    - [db, 'false']
    - [db.host, 'false']
    - [tool, 'false']
    - [tool.name, 'true']
    - [tool.size, 'false']
    - [a, 'false']
    - [b, 'true']
- name: a schema's anchors, its own id, its tuples, and files that refer to each other
  words: "src=s/main.yml flatten=schema\nheaders: {$key: K}\n"
  files:
    s/main.yml: |
      $id: https://example.com/main
      properties:
        a: {$ref: '#spot'}
        b: {$ref: 'https://example.com/main#/$defs/spot'}
        c: {prefixItems: [{$ref: '../parts/my%20part.json#/$defs/part'}]}
      $defs:
        spot: {$anchor: spot, properties: {x: {}}}
    parts/my part.json: '{"$defs": {"part": {"properties": {"y": {"$ref": "../s/main.yml"}}}}}'
  rows: [[K], [a], [a.x], [b], [b.x], [c], ['c[].y']]
- name: a schema's reference does not leave the work tree
  words: "src=s.json flatten=schema\nheaders: {$key: K}\n"
  files: {s.json: '{"properties": {"a": {"$ref": "../other.json"}}}'}
  says: s\.json:1.*leads to no file
  rows: [[K], [a]]
- name: a fault in the file that a schema refers to
  words: "src=s.json flatten=schema\nheaders: {$key: K}\n"
  files:
    {s.json: '{"properties": {"a": {"$ref": "t.json"}}}', t.json: "{\n\"a\" 1}"}
  refused: true
  says: t\.json:2
- name: a tab in YAML
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: 1\n\tb: 2\n"}
  refused: true
  says: d\.yml:2:1.*Unexpected tab
- name: no-break spaces that YAML would take for a part of a key
  words: "src=d.yml flatten=keys\n"
  files: {d.yml: "a:\n\u00A0\u00A0b: 2\n"}
  refused: true
  says: d\.yml:2:1.*no-break space
- name: a no-break space after a colon
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: 1\n  b:\u00A02\n  c: 3\n"}
  refused: true
  says: d\.yml:2:5.*no-break space
- name: a no-break space in TOML
  words: src=d.toml
  files: {d.toml: "[a]\nb\u00A0= 1\n"}
  refused: true
  says: d\.toml:2:2.*no-break
- name: two formats in one placeholder
  words: "src=d.csv\nheaders: {a: {name: A, template: '{a|bytes|upper}'}}\n"
  files: {d.csv: "a\n1\n"}
  says: a placeholder can have only one
- name: init takes an encoding and lines to skip
  run: init d.csv skip=1 encoding=utf-8 --into p.md
  files: {d.csv: "Stock\nname,kg\nSaw,2\n", p.md: ''}
  has: [src=d.csv encoding=utf-8 skip=1]
  rows: [[Name, Kg], [Saw, '2']]
- name: init finds the headings below a title
  run: init d.csv --into p.md
  files: {d.csv: "Stock, May\nname,kg,count\nSaw,2,1\nAwl,1,1\n", p.md: ''}
  rows: [[Name, Kg, Count], [Saw, '2', '1'], [Awl, '1', '1']]
  lacks: [skip]
- name: init keeps the flatten that it is given
  run: init values.yaml flatten=keys
  files: {values.yaml: "# -- One.\na: 1\n"}
  prints: [flatten=keys]
- name: init knows a chart whose comments name their keys
  run: init values.yaml
  files: {values.yaml: "# a.b -- One.\n\na: {b: 1}\n"}
  prints: [flatten=helm]
- name: init refuses another word
  run: init d.csv sortBy=a
  files: {d.csv: "a\n1\n"}
  exit: 2
  says: ''
  prints: ['`path=`']
- name: init suggests a glob for a folder
  run: init r
  files: {r/a.toml: 'v = 1', r/b.toml: 'v = 2', r/README.md: ''}
  exit: 1
  says: 'is a folder.*"r/\*\.toml"'
- name: init suggests a glob for a folder of folders
  run: init r --into docs/p.md
  files: {r/a/package.json: '{}', r/b/package.json: '{}', docs/a.md: ''}
  exit: 1
  says: '"r/\*/package\.json"'
- name: a sheet that was copied with its fence
  words: "src=d.csv\nheaders: {a: A}\n"
  files: {d.csv: "```csv\na,b\n1,2\n```\n"}
  says: d\.csv:4.*Markdown fence
- name: a row with another separator, below a title
  words: "src=d.csv\nheaders: {a: A}\n"
  files: {d.csv: "Stock\na,b\n1,2\n3;4\nx,y\n"}
  says: d\.csv:4.*separator
- name: versions steer the order of a file that has its own headers
  words: src=d.yml
  files:
    {
      d.yml: "headers: {v: {name: V, sort: version}}\nsortBy: v\ncontents:\n- v: 3.10\n- v: 3.9\n"
    }
  rows: [[V], ['3.9'], ['3.10']]
  lacks: [<table]

- name: init shows a null default, and flags that are all false
  run: init action.yml --into p.md
  files:
    {
      p.md: '',
      action.yml: "inputs:\n  a: {required: false, default: null}\n  b: {required: false, default: x}\n"
    }
  rows:
    - [Input, Required, Default]
    - [<code>a</code>, '', <code>null</code>]
    - [<code>b</code>, '', <code>x</code>]
- name: init takes a lone described entry for a record
  run: init action.yml path=outputs --into p.md
  files: {p.md: '', action.yml: "outputs:\n  ref: {description: The branch.}\n"}
  rows: [[Output, Description], [<code>ref</code>, The branch.]]
- name: init enters an extension's nested settings
  run: init package.json
  files:
    {
      package.json: '{"contributes": {"configuration": {"properties": {"a": {"properties": {"b": {"type": "string"}}}}}}}'
    }
  prints: [path=contributes.configuration flatten=schema]
