- name: trusted data keeps its HTML
  words: "src=d.yml trusted\nheaders: {a: A}\n"
  files: {d.yml: "- a: <span style='color:red'>x</span>\n"}
  has: ["<span style='color:red'>x</span>"]
- name: an attribute that is not on the list
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: x\n- a: <b onclick=go() title=t>x</b>\n"}
  says: d\.yml:2.*`onclick` of `<b>`.*`trusted`
  has: ['<b title="t">x</b>']
- name: a component that the old copy ran
  page: p.mdx
  files:
    d.yml: "- a: <Badge /> new\n"
    p.mdx: "{/* table-block src=d.yml headers: {a: A} */}\n\n| A |\n| - |\n| <Badge /> old |\n\n{/* /table-block */}\n"
  rows: [[A], ['&lt;Badge /> new']]
- name: a trusted file that holds what a fence would is page source
  words: src=d.yml trusted
  files: {d.yml: "- a: <span style='color:red'>x</span>\n"}
  has: ["<span style='color:red'>x</span>"]
- name: a file name with a hash
  words: "src=*.yml\nheaders: {a: {template: '[{a}]({$file})'}}\n"
  files: {'c#?.yml': 'a: x'}
  has: ['(c%23%3F.yml)']
- name: a value that differs in case from one in `map`
  words: "src=d.yml\nheaders: {a: {map: {free: Free}}}\n"
  files: {d.yml: "- a: free\n- a: FREE\n"}
  says: d\.yml:2.*`free`
- name: a value that differs in spaces from one in `where`
  words: "src=d.json\nheaders: {a: A}\nwhere: {a: rip saw}\n"
  files: {d.json: "[{\"a\": \"rip saw\"},\n{\"a\": \"rip  saw\"}]"}
  says: d\.json:2
- name: an anchor that no alias uses
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: &nbsp; x\n"}
  says: d\.yml:1.*anchor
- name: two columns with the heading that is asked for
  words: "src=d.csv\nheaders: {a: A}\n"
  files: {d.csv: "a,b,a\n1,2,3\n"}
  says: d\.csv:1
- name: two columns with a heading that is not asked for
  words: "src=d.csv\nheaders: {b: B}\n"
  files: {d.csv: "a,b,a\n1,2,3\n"}
  rows: [[B], ['2']]
- name: a separator in doubt
  words: src=d.csv
  files: {d.csv: "Jan 5, 2025;7;ok;Bo\nJan 6, 2025;8;ok\n"}
  says: separator
- name: braces in a glob
  words: "src={a,b}.yml\nheaders: {n: N}\n"
  files: {a.yml: 'n: 1', b.yml: 'n: 2', c.yml: 'n: 3'}
  rows: [[N], ['1'], ['2']]
- name: an extglob
  words: "src=d/!(draft*).yml\nheaders: {n: N}\n"
  files: {d/a.yml: 'n: 1', d/draft-b.yml: 'n: 2'}
  rows: [[N], ['1']]
- name: JSON with comments
  words: "src=d.jsonc path=all\nheaders: {n: N}\n"
  files: {d.jsonc: "// Tools\n{\"all\": [{\"n\": 1}, /* two */ {\"n\": 2},]}"}
  rows: [[N], ['1'], ['2']]
- name: front matter that has no end
  words: "src=d/*.md\nheaders: {n: N}\n"
  files: {d/a.md: "---\nn: 1\n---\n", d/b.md: "---\nn: 2\n\n# Title\n"}
  refused: true
  says: d/b\.md:1
- name: front matter with a fault
  words: "src=d/*.md\nheaders: {n: N}\n"
  files: {d/a.md: "+++\nn = = 1\n+++\n"}
  refused: true
  says: d/a\.md:2
- name: one mapping below a line of dashes
  words: "src=d.yml\nheaders: {name: Name, kg: Weight}\n"
  files: {d.yml: "---\nname: Saw\nkg: 2\n"}
  rows: [[Name, Weight], [Saw, '2']]
- name: the cell that calls for HTML is named
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: x\n- a: [y, z]\n"}
  prints: ['d.yml:2:6', 'written as HTML']
- name: --check shows what differs
  run: sync p.md --check
  files:
    d.csv: "a,b\n1,2\n3,5\n"
    p.md: "<!-- table-block src=d.csv -->\n\n|a|b|\n|-|-|\n|1|2|\n|3|4|\n\n<!-- /table-block -->\n"
  exit: 1
  prints: ['- | 3 | 4 |', '+ | 3 | 5 |', 'table-block sync p.md']
- name: a comment that a link publishes
  run: check p.md
  files: {p.md: "```yaml:table\n- a: plain  # TODO\n- a: [x](y)  # TODO\n```\n"}
  says: '^p\.md:3:.*hash-comment\)$'

- name: words that are also tags
  words: "src=d.yml\nheaders: {a: A}\n"
  files:
    {
      d.yml: "- a: in <code> tags, <b>all</b>\n- a: <summary>\n- a: cp <source> x\n- a: <ul><li>a<li>b</ul>\n"
    }
  rows:
    [
      [A],
      ['in &lt;code> tags, <b>all</b>'],
      ['&lt;summary>'],
      ['cp &lt;source> x'],
      ['<ul><li>a</li><li>b</li></ul>']
    ]
- name: a remark that looks like a definition
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: \"Fast.\\n\\n[Note]: experimental\"\n"}
  shows: ['<p>[Note]: experimental</p>']
- name: a colon with no space after it
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: x\n- a:y\n"}
  says: d\.yml:2.*among records
- name: a slip that would show as the default
  words: "src=d.yml\nheaders: {os: {map: {linux: L, apple: A}, default: none}}\n"
  files: {d.yml: "- os: linx\n- os: linux, apple\n- os: haiku\n"}
  says: '^d\.yml:1.*`linux`.*\nd\.yml:2.*$'
- name: a placeholder in braces
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: x\n- a: {TODO}\n"}
  says: d\.yml:2.*no value
- name: a long row under a heading line that ends in a comma
  words: "src=d.csv\nheaders: {a: A, b: B}\n"
  files: {d.csv: "a,b,\n1,2,\n3,fast, small\n"}
  refused: true
  says: '^d\.csv:3.*long-row\)$'
- name: front matter below a blank line
  words: "src=d/*.md\nheaders: {n: {template: '[{n}]({$file})'}}\n"
  files: {d/a.md: "---\nn: 1\n---\n", d/b.md: "\n---\nn: 2\n---\n"}
  says: d/b\.md:1.*no front matter
- name: the key that a required template lacks is named
  words: "src=d.yml\nheaders: {n: {template: '[{n}]({url})', required: true}}\n"
  files: {d.yml: "- {n: a, url: /a}\n- {n: b}\n"}
  says: d\.yml:2.*`url`
- name: a glob that says what to leave out takes nothing hidden
  words: "src={[!_]*/a.yml,d/!(draft*).yml}\nheaders: {n: N}\n"
  files: {d/a.yml: 'n: 1', d/.b.yml: 'n: 2', .e/a.yml: 'n: 3'}
  rows: [[N], ['1']]
- name: tags that are respelled for MDX keep their partners
  page: p.mdx
  files:
    d.yml: "- a: <a href='/x'>x</a>\n- a: <B>y</b> </i>\n- a: <a href=/z target=_blank>z</a>\n"
    p.mdx: "{/* table-block src=d.yml headers: {a: A} */}\n{/* /table-block */}\n"
  says: '^d\.yml:3.*`target`.*$'
  rows:
    [[A], ['<a href="/x">x</a>'], ['<b>y</b> &lt;/i>'], ['<a href="/z">z</a>']]
- name: an address in angle brackets stays a link in MDX
  page: p.mdx
  files:
    d.yml: "- a: '[*x*](<my file.md>)'\n- a: '[![y](<a b.png> \"t\")](</c {d}>)'\n- a: '[](<e f>) `](<`'\n"
    p.mdx: "{/* table-block src=d.yml markdown=true headers: {a: A} */}\n{/* /table-block */}\n"
  rows:
    - [A]
    - ['<a href="my%20file.md"><em>x</em></a>']
    - ['<a href="/c%20%7Bd%7D"><img src="a%20b.png" alt="y" title="t"></a>']
    - ['<a href="e%20f"></a> <code>](&lt;</code>']
- name: a lone exclamation mark is no tag
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: ! important\n"}
  rows: [[A], ['! important']]
- name: a badge with no quotes
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: ![ci](c.svg)\n"}
  refused: true
  says: put it in quotes
- name: a comparison with no quotes
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: > 5 users\n"}
  refused: true
  says: put it in quotes
- name: a word with no value
  words: 'src=d.yml sortBy= caption=""'
  files: {d.yml: "- a: x\n"}
  says: '^[^\n]*`sortBy=` has no value[^\n]*$'
- name: a value that looks like the table's end
  words: "src=d.yml\nheaders: {a: A}\n"
  files: {d.yml: "- a: '{/* /table-block */}'\n- a: '`{/* table-block */}`'\n"}
  shows: ['/table-block', '<code>{/* table-block */}</code>']
