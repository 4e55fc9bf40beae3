- name: rows as JSON, from a pipe table under its heading
  run: get p.md --table limits
  files:
    {
      p.md: "| x |\n| - |\n| 1 |\n\n## Limits\n\n| Name | Most |\n| - | - |\n| `a\\|b` | 5 |\n"
    }
  json: [{Name: '`a|b`', Most: '5'}]
- name: one cell of a block
  run: set p.md --row Name=timeout Default=5
  files:
    {
      p.md: "```yaml:table\n# kept\n- Name: `timeout`\n  Default: 3\n- Name: tries\n  Default: 3\n```\n"
    }
  has:
    ["# kept\n- Name: `timeout`\n  Default: 5\n- Name: tries\n  Default: 3\n"]
- name: one cell of a pipe table
  run: set p.md --row Name=b Most=a|b
  files:
    {
      p.md: "> | Name | Most |\n> | ---- | ---: |\n> | *a*  |    1 |\n> | b    |    2 |\n"
    }
  has:
    [
      "> | Name | Most |\n> | ---- | ---: |\n> | *a*  |    1 |\n> | b    | a\\|b |\n"
    ]
- name: a row that is not there
  run: set p.md --row Name=c Most=3
  files: {p.md: "| Name | Most |\n| - | - |\n| a | 1 |\n"}
  refused: true
  says: --add
- name: a new row
  run: set p.md --row Name=c Most=3 --add
  files: {p.md: "| Name | Most |\n| - | - |\n| a | 1 |\n"}
  has: ["| a | 1 |\n| c | 3 |\n"]
- name: a page with two tables lists them
  run: get p.md
  files: {p.md: "# A\n\n| x |\n| - |\n\n```yaml:table id=b\n- y: 1\n```\n"}
  refused: true
  says: 1 \(`a`, line 3\) or 2 \(`b`, `a`, line 6\)
- name: a table by its id, with a template filled in and no footer
  run: get p.md --table b
  files:
    {
      p.md: "| x |\n| - |\n\n```yaml:table id=b\nheaders: {y: {template: '**{y}**'}}\ncontents: [{y: 1}]\nfooter: {y: sum}\n```\n"
    }
  json: [{y: '**1**'}]
- name: a table by its number, where one in code does not count
  run: get p.md --table 2
  files:
    {p.md: "| x |\n| - |\n\n```\n| y |\n| - |\n```\n\n| z |\n| - |\n| 3 |\n"}
  json: [{z: '3'}]
- name: two rows with that text
  run: set p.md --row Name=a Most=3
  files: {p.md: "| Name | Most |\n| - | - |\n| a | 1 |\n| *a* | 2 |\n"}
  refused: true
  says: lines 3 and 4
- name: a second cell tells them apart
  run: set p.md --row Name=a --row Most=2 --delete
  files: {p.md: "| Name | Most |\r\n| - | - |\r\n| a | 1 |\r\n| *a* | 2 |\r\n"}
  has: ["| a | 1 |\r\n"]
  lacks: ['*a*']
- name: an unknown column
  run: set p.md --row Name=a Mots=3
  files: {p.md: "| Name | Most |\n| - | - |\n| a | 1 |\n"}
  refused: true
  says: no column `Mots`.*`Most`
- name: a copy of a data file
  run: set p.md --row Name=a Name=b
  files:
    {
      p.md: "<!-- table-block src=d.csv -->\n\n| Name |\n| - |\n| a |\n\n<!-- /table-block -->\n"
    }
  refused: true
  says: d\.csv
- name: a deleted row's comment is named
  run: set p.md --row Name=b --delete
  files: {p.md: "```yaml:table\n- Name: a\n# old\n- Name: b\n```\n"}
  says: '# old'
  lacks: ['Name: b']
- name: a value that would break an MDX page
  run: set p.mdx --row Name=a Most={
  page: p.mdx
  files: {p.mdx: "| Name | Most |\n| - | - |\n| a | 1 |\n"}
  refused: true
  says: MDX could not read
- name: set shows a tag that nothing closes in a pipe table
  run: set p.md --row Name=a Type=Promise<void>
  files: {p.md: "| Name | Type |\n| - | - |\n| a | 1 |\n| <b>x | 2 |\n"}
  has: ['Promise&lt;void>', '| <b>x']
- name: set shows such a tag in a new row too, and keeps one that is closed
  run: set p.md --row Name=List<T> Type=<kbd>a</kbd> --add
  files: {p.md: "| Name | Type |\n| - | - |\n| a | 1 |\n"}
  has: ['| List&lt;T>', '| <kbd>a</kbd>']
- name: set finds that row again
  run: set p.md --row Name=List<T> Type=2
  files: {p.md: "| Name | Type |\n| - | - |\n| List&lt;T> | 1 |\n"}
  has: ['| List&lt;T> | 2 |']
- name: a row that is nearly there is named
  run: set p.md --row Name=mode Most=3
  files: {p.md: "| Name | Most |\n| - | - |\n| mode `v2` | 1 |\n"}
  refused: true
  says: One has `mode v2`
- name: a heading's padding is no part of its key
  run: get p.md
  files: {p.md: "| Name\u00A0\u00A0 |\n| - |\n| a |\n"}
  json: [{Name: a}]
- name: set leaves a row that the page misreads
  run: set p.md --row Id=1 Ref=r9
  files: {p.md: "| Id | Note | Ref |\n| - | - | - |\n| 1 | `a|b` | r1 |\n"}
  refused: true
  says: p\.md:3
- name: a sheet gets values, not markup
  run: get p.md --format csv
  files: {p.md: "| a | b |\n| - | - |\n| one<br>two | -$5.00 |\n"}
  prints: ["\"one\ntwo\",-$5.00"]
- name: get takes a row
  run: get p.md --row Name=core
  files: {p.md: "| Name | V |\n| - | - |\n| `core` | 1 |\n| `cli` | 2 |\n"}
  json: [{Name: '`core`', V: '1'}]
- name: add does not double a row that differs in case
  run: set p.md --row Name=Core V=2 --add
  files: {p.md: "| Name | V |\n| - | - |\n| core | 1 |\n"}
  refused: true
  says: core
- name: an HTML table with a border
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<table border=\"1\" cellpadding=\"4\"><tr><th>A</th></tr><tr><td>1</td></tr></table>\n"
    }
  says: ''
  has: ['- A: 1']
- name: set leaves a long row whose last cell is empty
  run: set p.md --row Id=1 Ref=r9
  files: {p.md: "| Id | Note | Ref |\n| - | - | - |\n| 1 | `a|b` | |\n"}
  refused: true
  says: p\.md:3.*backslash
- name: and a long row of a sheet
  run: set p.md --row Id=1 Ref=r9
  files: {p.md: "```csv:table\nId,Note,Ref\n1,a,b,r1\n2,c,r2\n```\n"}
  refused: true
  says: p\.md:3.*quotes
- name: but not the row beside it
  run: set p.md --row Id=2 Ref=r9
  files: {p.md: "```csv:table\nId,Note,Ref\n1,a,b,r1\n2,c,r2\n```\n"}
  has: ["1,a,b,r1\n2,c,r9"]
- name: a sheet gets lines beside markup, and a guard only before a formula
  run: get p.md --format tsv
  files:
    {
      p.md: "| a | b | c | d |\n| - | - | - | - |\n| **one**<br />[two] | -1 234,50 € | -R$5 | -$5+A1 |\n\n[two]: /2\n"
    }
  prints: ["\"**one**\n[two]\"\t\"-1 234,50 €\"\t'-R$5\t'-$5+A1"]
- name: get takes the rows of a block for a sheet
  run: get p.md --row V=1 --format csv
  files:
    {
      p.md: "```yaml:table\n- {N: a, V: 1}\n- {N: b, V: 2}\n- {N: c, V: 1}\n```\n"
    }
  prints: ["N,V\na,1\nc,1\n"]
- name: get names a row that is near the one that is missing
  run: get p.md --row Name=Core
  files: {p.md: "| Name |\n| - |\n| core |\n"}
  exit: 1
  says: One has `core`
- name: add says so
  run: set p.md --row Name=cor --add
  files: {p.md: "| Name |\n| - |\n| core |\n"}
  prints: [added 1 row]
