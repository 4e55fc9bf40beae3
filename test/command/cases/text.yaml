# A value shows as it is, and never runs.
- name: names, paths and patterns
  words: "src=d.json\nheaders: {v: V}\n"
  files:
    d.json: '[{"v": "__init__.py"}, {"v": "C:\\Users\\.ssh"}, {"v": "^\\d+\\.\\d+$"}, {"v": "rm -rf ./*/dist ./*/lib"}, {"v": "2*3*4"}, {"v": "[a-z](x|y)"}]'
  rows:
    [
      [V],
      [__init__.py],
      ['C:\Users\.ssh'],
      ['^\d+\.\d+$'],
      [rm -rf ./*/dist ./*/lib],
      [2*3*4],
      ['[a-z](x|y)']
    ]
- name: bold before a slash, and globs with one
  words: src=d.csv
  files:
    {d.csv: "V\n**$5**/month\n*test*/unit\n**/lib/**/a\nsrc/**/a and b/**/c\n"}
  rows:
    [
      [V],
      ['<strong>$5</strong>/month'],
      ['*test*/unit'],
      ['**/lib/**/a'],
      [src/**/a and b/**/c]
    ]
- name: tags and comments that are words
  words: "src=d.json\nheaders: {v: V}\n"
  files:
    {
      d.json: '[{"v": "Wraps text in <p> tags"}, {"v": "use <!-- toc --> here"}, {"v": "a <b and c> d"}]'
    }
  rows:
    [
      [V],
      ['Wraps text in &lt;p> tags'],
      ['use &lt;!-- toc --> here'],
      ['a &lt;b and c> d']
    ]
- name: markup that nobody types by accident
  words: "src=d.json\nheaders: {v: V}\n"
  files:
    {
      d.json: '[{"v": "See `a_b`, [the guide](docs/a.md), _Prometheus_ and (**OLD**).<br>Press <kbd>K</kbd>."}]'
    }
  rows:
    [
      [V],
      [
        'See <code>a_b</code>, <a href="docs/a.md">the guide</a>, <em>Prometheus</em> and (<strong>OLD</strong>).<br>Press <kbd>K</kbd>.'
      ]
    ]
- name: a list and a fence
  words: "src=d.yml\nheaders: {v: V}\n"
  files:
    {
      d.yml: "- v: |\n    One of:\n    - dry\n    - oiled\n- v: |\n    ```sh\n    saw --test\n    ```\n"
    }
  shows: [<li>oiled</li>, saw --test]
- name: lines stay lines, with their signs
  words: src=d.csv
  files:
    {
      d.csv: "v\n\"npm ci\nnpm test\"\n\"Q1\n+ 5\n- 3\"\n\"Room\n# 4\"\n\"Weight\n> 5 kg\"\n"
    }
  texts:
    [
      [v],
      ["npm ci\nnpm test"],
      ["Q1\n+ 5\n- 3"],
      ["Room\n# 4"],
      ["Weight\n> 5 kg"]
    ]
- name: lines stay lines in a template's code
  words: "src=d.yml\nheaders: {v: {name: V, template: \"`{v}`\"}}\n"
  files: {d.yml: "- v: |\n    a.js\n    b.js\n"}
  texts: [[V], ["a.js\nb.js"]]
- name: all of Markdown, on request
  words: "src=d.json\nheaders: {v: {name: V, markdown: true}}\n"
  files: {d.json: '[{"v": "__a__ \\*b\\* <script>x</script>"}]'}
  rows: [[V], ['<strong>a</strong> *b* &lt;script>x&lt;/script>']]
- name: the plainest comment trusts nothing
  page: p.mdx
  files:
    d.csv: "v\n{40 + 2}\n<script>go()</script>\n"
    p.mdx: "{/* table-block src=d.csv */}\n{/* /table-block */}\n"
  rows: [[v], ['{40 + 2}'], ['&lt;script>go()&lt;/script>']]
- name: trusted gives what a fence would
  words: src=d.csv trusted
  files: {d.csv: "v\n__a__ <video src=a.mp4></video>\n"}
  has: ['__a__ <video src=a.mp4></video>']
- name: a fence with src takes nothing that would run
  files:
    d.csv: "v\n<img src=x onerror=go()>\n"
    p.md: "```csv:table src=d.csv\nv\nold\n```\n"
  refused: true
  says: d\.csv:2.*trusted
- name: an old copy that runs its data is stale
  run: sync p.md --check
  files:
    d.yml: "- v: <img src=x onerror=go()>\n"
    p.md: "<!-- table-block src=d.yml\nheaders: {v: V}\n-->\n\n| V |\n| - |\n| <img src=x onerror=go()> |\n\n<!-- /table-block -->\n"
  says: ''
  exit: 1
- name: a scheme that is spelled with a reference
  words: "src=d.json\nheaders: {v: {name: V, template: \"[t]({v})\"}}\n"
  files: {d.json: '[{"v": "javascript&colon;go()"}]'}
  says: ''
  inert: true
- name: a tag right after an address
  words: "src=d.json\nheaders: {v: V}\n"
  files: {d.json: '[{"v": "ftp://x.test/\\<img src=x onerror=go()>"}]'}
  says: ''
  inert: true
- name: a placeholder in an address
  words: "src=d.json\nheaders: {v: V}\n"
  files: {d.json: '[{"v": "http://localhost:<port>/api"}]'}
  texts: [[V], ['http://localhost:<port>/api']]
- name: addresses in an HTML table of MDX
  page: p.mdx
  files:
    d.json: '[{"v": "https://x.test/users/{id}"}, {"v": "https://x.test/a_b?c=1&d=2"}, {"v": "https://x.test/*/a/*"}]'
    p.mdx: "{/* table-block src=d.json to=html headers: {v: V} */}\n{/* /table-block */}\n"
  texts:
    [
      [V],
      ['https://x.test/users/{id}'],
      ['https://x.test/a_b?c=1&d=2'],
      ['https://x.test/*/a/*']
    ]
- name: two code spans that touch, in MDX
  page: p.mdx
  files:
    d.json: '[{"a": "`x`", "b": "y"}]'
    p.mdx: "{/* table-block src=d.json headers: {a: {name: V, template: \"{a}`{b}`\"}} */}\n{/* /table-block */}\n"
  texts: [[V], [xy]]
- name: a value in a path, and links that are not the web
  words: "src=d.json\nheaders: {v: {name: V, template: \"[{v}](/tags/{v})\"}, u: {name: U, template: \"[call]({u})\"}}\n"
  files: {d.json: '[{"v": "C#", "u": "tel:+4912345"}]'}
  rows:
    [[V, U], ['<a href="/tags/C%23">C#</a>', '<a href="tel:+4912345">call</a>']]
- name: two lists side by side
  words: "src=d.yml\nheaders: {n: {name: N, template: \"[{n}]({u})\", join: \", \"}}\n"
  files: {d.yml: "- {n: [A, B], u: [/a, /b]}\n"}
  rows: [[N], ['<a href="/a">A</a>, <a href="/b">B</a>']]
- name: a name whose link is missing
  words: "src=d.yml\nheaders: {n: {name: N, template: \"[{n}]({u})\"}}\n"
  files: {d.yml: "- {n: Saw, u: /saw}\n- {n: Awl}\n"}
  says: ''
  rows: [[N], ['<a href="/saw">Saw</a>'], [Awl]]
- name: indentation shows, under each setting and in code
  words: "src=d.json\nheaders: {v: V, w: {name: W, markdown: false}, c: {name: C, template: '`{v}`'}}\n"
  files: {d.json: '[{"v": "a\n  b", "w": "a\n  b"}]'}
  texts: [[V, W, C], ["a\n\_\_b", "a\n\_\_b", "a\n\_\_b"]]
- name: a link's text has no list
  words: "src=d.json\nheaders: {v: {name: V, template: '[{v}](/a)'}}\n"
  files: {d.json: '[{"v": "- a\n- b"}]'}
  rows: [[V], ['<a href="/a">- a<br>- b</a>']]
- name: a data file's own template is not trusted
  words: src=d.yml
  files:
    d.yml: "a: {template: '<script>{a}</script>'}\nb: {map: {2: '{% include x %}'}}\n---\n- {a: 1, b: 2}\n"
  says: '`<script`[^]*`\{%`'
  inert: true
  lacks: ['{%']
- name: nor is its text for no rows
  words: src=d.yml
  files:
    d.yml: "empty: <img src=x onerror=go()>\nheaders: {a: A}\ncontents: []\n"
  inert: true
  shows: ['&lt;img src=x']
- name: a caption above a pipe table
  words: src=d.yml to=table
  files: {d.yml: "caption: <div>{1 + 1}</div>\ncontents: [{a: 1}]\n"}
  lacks: ['{1']
- name: a template's own tags and schemes stay
  words: "src=d.csv\nheaders: {a: {name: A, template: '<mark>{a}</mark> [open](vscode://x/{a})'}}\n"
  files: {d.csv: "a\nb\n"}
  rows: [[A], ['<mark>b</mark> <a href="vscode://x/b">open</a>']]
- name: a key of the comment allows no scheme
  words: "src=d.csv\nheaders: {javascript: {name: J, template: '[t]({javascript})'}}\n"
  files: {d.csv: "javascript\njavascript:go()\n"}
  says: d\.csv:2
  rows: [[J], [t]]
- name: lists of other lengths
  words: "src=d.yml\nheaders: {n: {name: N, template: '[{n}]({u})', join: ', '}}\n"
  files: {d.yml: "- {n: [A, B], u: [/a, /b, /c]}\n"}
  says: d\.yml:1.*3 items
- name: a reference that the page lacks
  files:
    d.csv: "n\nSaw\nAwl\n"
    p.md: "<!-- table-block src=d.csv headers: {n: {template: '[{n}][]'}} -->\n<!-- /table-block -->\n\n[saw]: /s\n"
  says: '^d\.csv:3.*`Awl`[^\n]*$'
- name: a lone dollar is escaped only where code has one too
  words: src=d.csv
  files: {d.csv: "a,b\n$5,`$ {x}`\n"}
  has: ['\$5']
- name: a copy with a bare brace is stale
  run: sync p.md --check
  files:
    d.csv: "a\n{id}\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| a |\n| - |\n| {id} |\n\n<!-- /table-block -->\n"
  exit: 1
- name: prices and paths in an HTML table, for a site that reads it as MDX
  words: src=d.csv to=html
  files: {d.csv: "a,b,c\n$5,$6,C:\\\n"}
  rows: [[a, b, c], [$5, $6, 'C:\']]
  lacks: [$, '\']
- name: an address that only cmark-gfm links, before code
  words: "src=d.json\nheaders: {v: {name: V, template: '{v}{v}`{v}`'}}\n"
  files: {d.json: '[{"v": "ftp://a.example/<script>"}]'}
  says: ''
  inert: true
- name: the start of an address before code, in an HTML table of MDX
  page: p.mdx
  files:
    d.json: '[{"v": "www.`{40 + 2}`"}]'
    p.mdx: "{/* table-block src=d.json to=html */}\n{/* /table-block */}\n"
  texts: [[v], ['www.{40 + 2}']]
- name: an address with braces, in a template's text
  words: "src=d.json\nheaders: {v: {name: V, template: 'At {v}'}}\n"
  files: {d.json: '[{"v": "https://x.test/{id}/_a"}]'}
  texts: [[V], ['At https://x.test/{id}/_a']]
- name: dollars in two items of one cell
  words: src=d.json to=table
  files: {d.json: '[{"v": ["$5", "$6"]}]'}
  has: ['<li>\$5</li><li>\$6</li>']
