- name: a fence with src whose end was forgotten
  files:
    d.csv: "a,b\n1,2\n"
    p.md: "```csv:table src=d.csv\n\n## Install\n\nProse.\n\n```sh\nnpm i\n```\n"
  refused: true
  says: p\.md:1
- name: the same, before a fence with no language
  files:
    d.csv: "a,b\n1,2\n"
    p.md: "```csv:table src=d.csv\n\nProse that matters.\n\n```\nnpm i\n```\n"
  refused: true
  says: p\.md:1
- name: the same, at the end of the page, while its data is up to date
  files:
    d.csv: "a,b\n1,2\n"
    p.md: "```csv:table src=d.csv\na,b\n1,2\n"
  refused: true
  says: p\.md:1.*This fence has no end
- name: the same, while its data file is missing
  files:
    p.md: "```csv:table src=d.csv\n\nProse.\n"
  refused: true
  says: p\.md:1.*This fence has no end
- name: a missing end comment, then a mistyped start
  files:
    d.csv: "a,b\n1,2\n"
    p.md: "<!-- table-block src=d.csv -->\n\n## Install\n\nProse.\n\n<!-- table-block d.csv -->\n<!-- /table-block -->\n"
  refused: true
  says: p\.md:\d
- name: prose typed between the comments
  files:
    d.csv: "a,b\n1,3\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\n## Notes\n\nMine.\n\n<!-- /table-block -->\n"
  refused: true
  says: p\.md:\d
- name: an unclosed tag in the data
  words: src=d.yaml
  files: {d.yaml: "- a: |\n    <pre>\n    x\n"}
  shows: [<h1>After</h1>]
  orSays: pre
- name: a tag that is only a word in brackets
  words: src=d.yaml
  files:
    {d.yaml: "- Type: List<String>\n  Default: <none>\n  Key: <kbd>K</kbd>\n"}
  rows: [[Type, Default, Key], [List&lt;String>, '&lt;none>', <kbd>K</kbd>]]
- name: a cell that looks like a link definition
  run: convert p.md --to html --write
  files: {p.md: "```csv:table\na\n[1]: Smith\n```\n\nSee [1].\n\n[1]: /good\n"}
  shows: [': Smith', See <a href="/good">]
- name: convert leaves a synced table alone
  run: convert p.md --to block --write
  files:
    {
      p.md: "<!-- table-block src=d.csv -->\n\n| a |\n| - |\n| 1 |\n\n<!-- /table-block -->\n\n| b |\n| - |\n| 2 |\n"
    }
  has: ['| a |', '- b: 2']
- name: a task list in a pipe table, on GitHub
  run: convert p.md --to table --write
  files: {p.md: "```yaml:table\n- a: |\n    - [x] done\n    - [ ] open\n```\n"}
  lacks: [<input]
  orSays: task|check
- name: a width that GitHub keeps
  words: src=d.yaml
  files: {d.yaml: "a: {name: A, width: 200}\n---\n- a: x\n"}
  has: [width="200"]
- name: a closing quote is missing
  words: src=d.csv
  files: {d.csv: "Tool,Note\n\"Saw,sharp\nDrill,ok\nVise,\"big, red\"\n"}
  says: d\.csv:2
- name: two lines above the headings
  words: src=d.csv
  files:
    {
      d.csv: "Statement\nPeriod: January\nDate;Payee;Amount\n2024-01-02;Shop;3,50\n"
    }
  says: skip=2
- name: and skipped
  words: src=d.csv skip=2
  files:
    {
      d.csv: "Statement\nPeriod: January\nDate;Payee;Amount\n2024-01-02;Shop;3,50\n"
    }
  rows: [[Date, Payee, Amount], [2024-01-02, Shop, '3,50']]
- name: commas in a .tsv file
  words: src=d.tsv
  files: {d.tsv: "a,b\n1,2\n3,4\n"}
  rows: [[a, b], ['1', '2'], ['3', '4']]
  orSays: comma|`,`
- name: a column that no record has
  words: src=d.json columns=name,supplier
  files: {d.json: '[{"name": "Saw", "price": 2}]'}
  says: supplier
- name: an unknown word in a comment
  words: src=d.csv colour=red
  files: {d.csv: "a\n1\n"}
  says: colour
- name: comments that are indented into code
  run: sync p.md --check
  files:
    d.csv: "a\n1\n"
    p.md: "!!! note\n\n    <!-- table-block src=d.csv -->\n    <!-- /table-block -->\n"
  says: p\.md:3
- name: plain braces stay text in a template language
  words: src=d.csv markdown=false
  files: {d.csv: "a\n{{ 1+1 }}\n"}
  rows: [[a], ['{{ 1+1 }}']]
  lacks: ['{{']
- name: a forgotten end, before two examples
  files:
    d.csv: "a\n1\n"
    p.md: "```csv:table src=d.csv\n\nProse.\n\n```\none\n```\n\nMore.\n\n```sh\ntwo\n```\n"
  refused: true
  says: p\.md:1.*line 7
- name: a sentence right under the table
  files:
    d.csv: "a\n2\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| a |\n| - |\n| 1 |\nMine, a | b.\n\n<!-- /table-block -->\n"
  refused: true
  says: p\.md:6.*Mine
- name: a sentence right under an HTML table
  files:
    d.csv: "a\n2\n"
    p.md: "> <!-- table-block src=d.csv -->\n>\n> <table><tr><td>1</td></tr>\n> </table>\n> Mine.\n>\n> <!-- /table-block -->\n"
  refused: true
  says: p\.md:5.*Mine
- name: a second table
  files:
    d.csv: "a\n2\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| a |\n| - |\n\n| b |\n| - |\n\n<!-- /table-block -->\n"
  refused: true
  says: p\.md:6
- name: one fault keeps the whole page
  files:
    d.csv: "a\n2\n"
    p.md: "<!-- table-block src=d.csv -->\n<!-- /table-block -->\n\n<!-- table-block src=d.csv -->\n- mine\n<!-- /table-block -->\n"
  refused: true
  says: p\.md:5
- name: a caption and a definition that were written with the table
  files:
    d.yaml: "- a: |\n    [new][r]\n\n    [r]: /r\n"
    p.md: "<!-- table-block src=d.yaml to=table trusted caption=New -->\n\nOld\n\n| a |\n| - |\n| [old][r] |\n\n[r]: /old\n\n<!-- /table-block -->\n"
  rows: [[a], [<a href="/r">new</a>]]
  lacks: [Old, old]
- name: a definition that was not
  files:
    d.csv: "a\n2\n"
    p.md: "<!-- table-block src=d.csv -->\n\n| a |\n| - |\n\n[mine]: /m\n\n<!-- /table-block -->\n"
  refused: true
  says: p\.md:6
- name: a comment that is not closed
  files:
    {p.md: "<!-- table-block src=d.csv ->\n\nProse.\n\n<!-- /table-block -->\n"}
  refused: true
  says: p\.md:1.*not closed
- name: a comment with no file
  files: {p.md: "<!-- table-block d.csv -->\n"}
  refused: true
  says: Missing `src`
- name: tags that would leave their cell, in a pipe table
  words: src=d.csv trusted
  files:
    {
      d.csv: "a\nUse <script> or <table>\nx </td> y\n<b>x</b> <!-- c --> <textarea><td></textarea>\n"
    }
  rows:
    [
      [a],
      [Use &lt;script> or &lt;table>],
      [x &lt;/td> y],
      ['<b>x</b> <!-- c --> <textarea>&lt;td></textarea>']
    ]
- name: and in an HTML table
  words: src=d.yaml to=html trusted
  files:
    {
      d.yaml: "- a: |\n    <!-- open\n- a: <pre>*x*\n- a: |\n    <div>\n    <style>\n    </div>\n- a: |\n    </table>\n"
    }
  rows:
    [
      [a],
      ['<p>&lt;!-- open</p>'],
      ['<p>&lt;pre><em>x</em></p>'],
      ['<div>&lt;style></div>'],
      ['&lt;/table>']
    ]
  shows: [<h1>After</h1>]
- name: types in code, in math and in a fence
  files:
    d.csv: "a\n`List<T>` or List<Object>\n<my-icon></my-icon><Badge />\n"
    p.md: "```csv:table src=d.csv trusted\n```\n"
  rows:
    [
      [a],
      [<code>List&lt;T></code> or List&lt;Object>],
      [<my-icon></my-icon><badge></badge>]
    ]
- name: a type in MDX
  run: sync p.mdx
  files:
    d.csv: "a\nList<String>\n"
    p.mdx: "{/* table-block src=d.csv */}\n{/* /table-block */}\n"
- name: data that is nothing but a definition
  words: src=d.yaml
  files: {d.yaml: "- a: |\n    [1]: Smith\n"}
  rows: [[a], ['[1]: Smith']]
- name: a caption and a bullet that look like a definition
  run: convert p.md --to html --write
  files:
    {
      p.md: "```json:table caption=\"[1]: Jones\"\n[{\"a\": [\"[1]: Smith\"]}]\n```\n\nSee [1].\n\n[1]: /good\n"
    }
  shows: [': Smith', ': Jones', See <a href="/good">]
- name: plain braces in an HTML table, and those of Markdown
  words: src=d.csv to=html trusted
  files: {d.csv: "a\n{{ site.url }}\n\\{\\{ text }}\n"}
  has: ['<td>{{ site.url }}</td>', '<td>&#123;&#123; text }}</td>']
- name: plain text that MDX or markdown-it-attrs would take
  words: src=d.csv markdown=false
  files: {d.csv: "a\n/users/{id}\n<5 {% x %}\n"}
  rows: [[a], ['/users/{id}'], ['&lt;5 {% x %}']]
  lacks: ['{', '<5']
- name: convert leaves a synced HTML table alone
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<!-- table-block src=d.csv -->\n\n<table><tr><td>1</td></tr></table>\n<!-- /table-block -->\n"
    }
  lacks: [yaml]
- name: Ctrl-Z at the end of a file
  words: src=d.csv
  files: {d.csv: "a,b\r\n1,2\r\n\x1A"}
  rows: [[a, b], ['1', '2']]
