- name: braces in a value, in MDX
  page: p.mdx
  files:
    d.yml: "- note: Goes in {dir}/out\n- note: '{1 + 1}'\n- note: n <5<br>**b**\n"
    p.mdx: "{/* table-block src=d.yml\nheaders: {note: Note}\n*/}\n{/* /table-block */}\n"
  rows:
    [
      [Note],
      ['Goes in {dir}/out'],
      ['{1 + 1}'],
      ['n &lt;5<br><strong>b</strong>']
    ]
- name: a value that defines one of the page's links
  files:
    d.yml: "- note: \"See [get].\\n\\n[get]: /theirs\"\n"
    p.md: "<!-- table-block src=d.yml\nheaders: {note: Note}\n-->\n<!-- /table-block -->\n\nPlease [get] it.\n\n[get]: /ours\n"
  shows: [Please <a href="/ours">]
- name: a URL that would run
  words: "src=d.yml\nheaders: {name: {name: Name, template: \"[{name}]({url})\"}}\n"
  files: {d.yml: "- {name: Saw, url: 'javascript:go()'}\n"}
  says: d\.yml:1
  rows: [[Name], [Saw]]
- name: placeholders that are also elements
  words: "src=d.json path=scripts\nheaders: {$value: Runs}\n"
  files:
    {
      d.json: '{"scripts": {"a": "cp <input> <output>", "b": "<script>x</script> <kbd>K</kbd>"}}'
    }
  rows:
    [
      [Runs],
      ['cp &lt;input> &lt;output>'],
      ['&lt;script>x&lt;/script> <kbd>K</kbd>']
    ]
- name: a value in a query
  words: "src=d.yml\nheaders: {n: {name: Name, template: \"[{n}](/find?q={n}&in=all)\"}}\n"
  files: {d.yml: "- n: 'C#'\n- n: C++\n"}
  has: ['?q=C%23&', '?q=C%2B%2B&']
- name: a key that was renamed in the data
  words: "src=d.yml\nheaders: {name: Name, description: Description}\n"
  files: {d.yml: "- {name: Saw, summary: Cuts}\n"}
  says: summary
- name: a misspelled key that would show a cross
  words: "src=d.yml\nheaders: {name: Name, web_app: {map: {true: ✓}, default: ✗}}\n"
  files: {d.yml: "- {name: a, web_app: true}\n- {name: b, web_ap: true}\n"}
  says: d\.yml:2
- name: a choice that leaves no row
  words: "src=d.yml\nheaders: {n: Name}\nwhere: {kind: drill}\n"
  files: {d.yml: "- {n: a, kind: saw}\n"}
  says: where
- name: TRUE from a spreadsheet
  words: "src=d.csv\nheaders: {n: Name, ok: {name: OK, map: {true: ✓}, default: ✗}}\n"
  files: {d.csv: "n,ok\na,TRUE\nb,FALSE\n"}
  rows: [[Name, OK], [a, ✓], [b, ✗]]
- name: a required cell that its template leaves empty
  words: "src=d.yml\nheaders: {name: {template: \"[{name}]({url})\", required: true}}\n"
  files: {d.yml: "- {name: Acme, url: /a}\n- {name: Birch}\n"}
  says: d\.yml:2
- name: a template with one to fall back on
  words: "src=d.yml\nheaders: {s: {name: S, template: [\"[{s}]({s_url})\", \"{s}\"]}}\n"
  files: {d.yml: "- {s: 1}\n"}
  rows: [[S], ['1']]
- name: a hash that YAML swallows
  words: "src=d.yml\nheaders: {name: Name}\n"
  files: {d.yml: "- name: Crew # a real comment\n- name: Team #1\n"}
  says: ^d\.yml:2
- name: a comma in braces
  words: "src=d.yml\nheaders: {name: Name}\n"
  files: {d.yml: "- {name: Acme, Inc.}\n"}
  refused: true
  says: d\.yml:1
- name: a tag of the file's own
  words: "src=d.yml path=out\nheaders: {$key: Key, $value: Value}\n"
  files: {d.yml: "out:\n  Arn: !Ref Bucket\n"}
  rows: [[Key, Value], [Arn, '!Ref Bucket']]
- name: a first column with no heading
  words: "src=d.csv\nheaders: {\"\": Model, score: Score}\n"
  files: {d.csv: ",score\nalpha,1\n"}
  rows: [[Model, Score], [alpha, '1']]
- name: a glob that leaves drafts out
  words: "src=g/[!_]*.md\nheaders: {title: Title}\n"
  files:
    {g/1.md: "---\ntitle: Done\n---\n", g/_2.md: "---\ntitle: Draft\n---\n"}
  rows: [[Title], [Done]]
- name: other kinds of front matter
  words: "src=g/*.md\nheaders: {title: Title}\n"
  files:
    {
      g/1.md: "---yaml\ntitle: One\n---\n",
      g/2.md: "---json\n{\"title\": \"Two\"}\n---\n",
      g/3.md: "---\ntitle: Three\n...\n"
    }
  rows: [[Title], [One], [Two], [Three]]
- name: two merges in one mapping
  words: "src=d.yml path=rows\nheaders: {x: X, y: Y}\n"
  files: {d.yml: "a: &a {y: 2}\nb: &b {x: 1}\nrows:\n  - <<: *a\n    <<: *b\n"}
  rows: [[X, Y], ['1', '2']]
- name: a copy that Prettier has formatted
  run: sync p.md --check
  files:
    d.csv: "Tool,OK\n*Saw*,y\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| Tool  | OK  |\n| ----- | --- |\n| _Saw_ | y   |\n\n<!-- /table-block -->\n"
  exit: 0
- name: a stale copy that differs only in code
  run: sync p.md --check
  files:
    d.csv: "a\n`a<5`\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| a        |\n| -------- |\n| `a&lt;5` |\n\n<!-- /table-block -->\n"
  exit: 1
  prints: ['a<5', 'table-block sync']
- name: options on one line
  words: 'src=d.csv headers: {Tool: Name}, sortBy: Tool'
  files: {d.csv: "Tool,OK\nSaw,y\nAwl,n\n"}
  rows: [[Name], [Awl], [Saw]]
- name: a first try at a manifest
  words: src=d.json
  files: {d.json: '{"name": "x", "scripts": {"a": "b"}}'}
  refused: true
  says: path=.*scripts
- name: records that have none of the table's keys
  words: "src=d.yml\nheaders: {$row: No, name: Name, kg: Weight}\n"
  files:
    d.yml: "- {name: Saw, kg: 1}\n- title: Awl\n- Vise: {name: Vise}\n-\n- {}\n- kg: 2\n"
  says: '^d\.yml:2.*no `name` or `kg`.*\nd\.yml:3.*\nd\.yml:4.*\nd\.yml:5.*$'
- name: front matter that has none of the table's keys
  words: "src=d/*.md\nheaders: {name: {template: '[{name}]({$file})'}}\n"
  files: {d/a.md: "---\nname: Saw\n---\n", d/b.md: "---\ntitle: Awl\n---\n"}
  says: '^d/b\.md:2.*has no `name`, so.*$'
- name: a file with no front matter gets one warning
  words: "src=d/*.md\nheaders: {name: Name}\n"
  files: {d/a.md: "---\nname: Saw\n---\n", d/b.md: "# Awl\n", d/c.md: ''}
  says: '^d/b\.md:1.*no front matter.*\nd/c\.md:1.*no front matter.*$'
- name: a misspelled key that leaves its row blank gets one warning
  words: "src=d.yml\nheaders: {name: Name}\n"
  files: {d.yml: "- name: Saw\n- Name: Awl\n"}
  says: '^d\.yml:2.*misspelled.*$'
- name: a record of another kind, which `where` leaves out
  words: "src=d.yml\nheaders: {name: Name}\nwhere: {kind: saw}\n"
  files: {d.yml: "- {name: Rip, kind: saw}\n- {title: Oil, kind: care}\n"}
  rows: [[Name], [Rip]]
- name: a record that only a default speaks for
  words: "src=d.yml\nheaders: {name: {name: Name, default: none}}\n"
  files: {d.yml: "- name: Rip\n- kind: care\n"}
  rows: [[Name], [Rip], [none]]
- name: a template that shows an empty value as JSON
  words: "src=d.yml\nheaders: {n: {name: N, template: '{n}={v|json}'}}\n"
  files: {d.yml: "- {n: a, v: 1}\n- {n: b, v: null}\n"}
  rows: [[N], [a=1], [b=null]]
- name: a misspelled key in a mapping
  words: "src=d.yml\nheaders: {name: Name, site.url: Site}\n"
  files: {d.yml: "- {name: a, site: {url: /a}}\n- {name: b, site: {URL: /b}}\n"}
  says: '^d\.yml:2:20.*`URL`.*`url`.*$'
- name: a dash too many
  words: "src=d.yml\nheaders: {name: Name, kg: Weight}\n"
  files: {d.yml: "- name: Saw\n  kg: 1\n- name: Awl\n- kg: 2\n"}
  says: '^d\.yml:4.*rest of the record above.*$'
- name: yes for true would show a cross
  words: "src=d.yml\nheaders: {ok: {map: {true: ✓}, default: ✗}}\n"
  files: {d.yml: "- ok: true\n- ok: yes\n- ok: no\n"}
  says: '^d\.yml:2.*`default`. Did you mean `true`.*$'
- name: yes for true would lose its row
  words: "src=d.csv\nheaders: {n: N}\nwhere: {ok: true}\n"
  files: {d.csv: "n,ok\na,true\nb,Y\nc,N\nd,tree\n"}
  says: '^d\.csv:3.*`Y` is not in `where`. Did you mean `true`.*$'
- name: a second heading row
  words: "src=d.csv\nheaders: {n: N}\n"
  files: {d.csv: "n,kg\na,1\nn,kg\nn,2\n"}
  says: '^d\.csv:3.*repeats the headings.*$'
- name: rows with other separators
  words: "src=d.csv\nheaders: {a: A}\n"
  files:
    d.csv: "a,b,c\n1,2,3\n1,2,3\n1;2;3\n1\t2\t3\n| 1 | 2 | 3 |\n1，2，3\n\"1,2,3\"\n\"Saws, awls, files\"\n1;2\n1;2;3,\n"
  says: '^d\.csv:4.*`;`.*\nd\.csv:5.*tabs.*\nd\.csv:6.*`\|`.*\nd\.csv:7.*`，`.*\nd\.csv:8.*quotes.*$'
- name: a merge conflict in CSV
  words: src=d.csv
  files: {d.csv: "a,b\n<<<<<<< HEAD\n1,2\n=======\n3,4\n>>>>>>> next\n"}
  says: '^d\.csv:2.*merge conflict.*$'
- name: a path in double quotes loses its backslashes
  words: "src=d.yml\nheaders: {n: N}\n"
  files: {d.yml: "- n: 'C:\\new'\n- n: \"C:\\new\\table\"\n"}
  says: '^d\.yml:2:6.*single quotes.*$'
- name: a record under a misspelled heading in TOML
  words: "src=d.toml path=items\nheaders: {n: N}\n"
  files: {d.toml: "[[items]]\nn = 1\n[[Items]]\nn = 2\n[[item]]\nother = 3\n"}
  says: '^d\.toml:3.*under `Items`.*`items`.*$'
- name: a stray line of dashes between records
  words: "src=d.yml\nheaders: {n: N}\n"
  files: {d.yml: "- n: 1\n---\n- n: 2\n"}
  rows: [[N], ['1'], ['2']]
- name: an empty file of a glob
  words: "src=*.yml\nheaders: {n: N}\n"
  files: {a.yml: "n: 1\n", b.yml: "# Later\n"}
  says: '^b\.yml:1.*no data.*$'
- name: src twice
  words: src=a.csv src=b.csv
  files: {a.csv: "n\n1\n", b.csv: "n\n2\n"}
  says: '^p\.md:1.*`src` twice.*$'
- name: a stale copy that has one of two equal rows
  run: sync p.md --check
  files:
    d.csv: "a\n1\n2\n2\n3\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| a   |\n| --- |\n| 1   |\n| 2   |\n| 3   |\n\n<!-- /table-block -->\n"
  exit: 1
  prints: ['+ | 2 |']
