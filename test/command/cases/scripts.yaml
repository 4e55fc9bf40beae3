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
- name: a row that is nearly there is named
  run: set p.md --row Name=mode Most=3
  files: {p.md: "| Name | Most |\n| - | - |\n| mode `v2` | 1 |\n"}
  refused: true
  says: One has `mode v2`
- name: a heading's padding is no part of its key
  run: get p.md
  files: {p.md: "| Name\u00A0\u00A0 |\n| - |\n| a |\n"}
  json: [{Name: a}]
