- name: no quotes that we do not need
  run: convert p.md --to block --bare --write
  files:
    {
      p.md: "| a | b | c | d |\n| - | - | - | - |\n| `x` | - | [y](/y) | see #1 |\n"
    }
  has: ['a: `x`', "b: -\n", 'c: [y](/y)']
  rows: [[a, b, c, d], [<code>x</code>, '-', <a href="/y">y</a>, 'see #1']]
- name: only the wide tables
  run: convert p.md --to block --max-pipe-width 30 --write
  files:
    {
      p.md: "| a |\n| - |\n| 1 |\n\n| b |\n| - |\n| A sentence that goes on well past the limit |\n"
    }
  has: ['| a |', '- b: A sentence']
- name: a block changes its language
  run: convert p.md --to block --from block --language csv --write
  files:
    {p.md: "```yaml:table caption=Stock\n- {Tool: Saw, Price: \"1,50\"}\n```\n"}
  has: ['csv:table', 'Saw,"1,50"']
  shows: [Stock]
- name: clipboard HTML
  run: convert p.md --to block --html --lossy --write
  files:
    {
      p.md: "<meta charset=\"utf-8\"><google-sheets-html-origin><table><tr><th>A</th></tr><tr><td>1</td></tr></table></google-sheets-html-origin>\n"
    }
  has: ['- A: 1']
  lacks: [google-sheets]
- name: office markup
  run: convert p.md --to block --html --lossy --write
  files:
    {
      p.md: "<table style=\"mso-yfti-tbllook:1184\"><tr><th>A</th><th>B</th></tr><tr><td><p class=\"MsoNormal\">Pear<o:p></o:p></p></td><td><span style=\"font-weight:700\">ripe</span></td></tr></table>\n"
    }
  rows: [[A, B], [Pear, <strong>ripe</strong>]]
  lacks: [Mso, mso-, <span]
- name: a heading that spans two columns
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<table><tr><th>Fruit</th><th colspan=\"2\">Uses</th></tr><tr><td>Pear</td><td>jam</td><td>cider</td></tr></table>\n"
    }
  has: ['yaml:table']
  rows: [[Fruit, Uses], [Pear, jam, cider]]
- name: a plain sentence right under an HTML table
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<table><tr><th>A</th></tr><tr><td>1</td></tr></table>\nCounted once a year\n"
    }
  has: ['- A: 1']
  shows: [Counted once a year]

- name: bare keys and headers, and the quotes that are still needed
  run: convert p.md --to block --bare --write
  files:
    {
      p.md: "| `a` | b |\n| -: | - |\n| *x* | null |\n| &copy; | \"y\" |\n| #fff | [a, b] |\n"
    }
  has:
    [
      "a:\n  name: `a`\n  align: right",
      'a: *x*',
      'b: "null"',
      'a: &copy;',
      'a: #fff',
      '"[a, b]"'
    ]
- name: an anchor and its alias stay in quotes
  run: convert p.md --to block --bare --write
  files: {p.md: "| a |\n| - |\n| &x y |\n| *x |\n"}
  rows: [[a], ['&amp;x y'], ['*x']]
- name: another language keeps templates, hidden values and the spelling of numbers
  run: convert p.md --from block --language json --write
  files:
    p.md: "```yaml:table sortBy=n title=x\nn: {template: '{n} kg'}\nos: {join: +}\nk: K\n---\n- n: 1.10\n  os: [a]\n  k: [x]\n- n: 007\n  k:\n```\n"
  has:
    [
      'json:table sortBy=n title=x',
      '"n": 1.10',
      '"os": ["a"]',
      '"k": "[x]"',
      '"n": "007", "k": null',
      '"template": "{n} kg"'
    ]
- name: options move to the fence line of CSV, and name its headings
  run: convert p.md --from block --language csv --write
  files:
    p.md: "```yaml:table\ncaption: In stock\nsortable: true\nsortBy: [-n]\nheaders: {t: Tool, n: Count}\ncontents: [{t: Saw, n: 1}]\n```\n"
  has:
    [
      "csv:table caption=\"In stock\" sortable=true sortBy=-Count\nTool,Count\nSaw,1\n"
    ]
- name: CSV becomes records
  run: convert p.md --from block --language yaml --write
  files: {p.md: "```csv:table sortable\na;b\n1;\"x\ny\"\n```\n"}
  has: ['yaml:table', "- a: 1\n    b: |\n      x\\\n      y\n", 'sortable']
- name: comments and anchors would be dropped
  run: convert p.md --from block --language js --write
  files: {p.md: "```yaml:table\n- a: &x 1 # one\n- a: *x\n```\n"}
  says: A block in JS cannot hold anchors or comments
  has: ['# one']
- name: CSV has no spans
  run: convert p.md --from block --language csv --write
  files:
    {p.md: "```yaml:table\n- {a: 1, b: 2}\n- a: {value: 3, colspan: 2}\n```\n"}
  says: A block in CSV cannot hold spans
  has: [colspan]
- name: text beside an HTML table stays literal, and keeps its tags
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<details>\n<table><tr><th>A</th></tr><tr><td>1</td></tr></table>\n*a* is <b>b</b>\n</details>\n\n<hr>\nAbove_\n<table><tr><th>B</th></tr></table>\n# 2\n"
    }
  has: ['- A: 1', '</details>', 'b: B']
  shows: ['*a* is <strong>b</strong>', '<p># 2</p>', 'Above_']
- name: a site's own line right under an HTML table is kept as it is
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "::: tip\n<table><tr><th>A</th></tr><tr><td>1</td></tr></table>\n:::\n"
    }
  has: ['- A: 1', "\n:::\n"]
- name: a head of td
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<table><thead><tr><td>A</td></tr></thead><tr><td>1</td></tr></table>\n"
    }
  has: ['- A: 1']
- name: a heading that spans, beside a group
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<table><thead><tr><th colspan=2 rowspan=2 align=left>U</th><th colspan=2>S</th></tr><tr><th>w</th><th>h</th></tr></thead><tr><td>1<td>2<td>3<td>4</table>\n"
    }
  has: ["u2:\n  group: U\n  showHeader: false"]
  rows: [[U, S], [w, h], ['1', '2', '3', '4']]
- name: office styles are a named loss
  run: convert p.md --to block --html --write
  files:
    {
      p.md: "<meta charset=utf-8><table><tr><td style=\"color:red\">A</td></tr></table>\n"
    }
  says: the styles of an office program
- name: from Google Docs
  run: convert p.md --to block --html --lossy --write
  files:
    p.md: |
      <meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><p dir="ltr"><span>Our *stock*</span></p><div dir="ltr" align="left"><table style="border:none"><colgroup><col width="30"></colgroup><thead><tr style="height:0pt"><td><p dir="ltr"><span style="font-weight:700">Fruit</span></p></td></tr></thead><tbody><tr><td><p><a href="/p" style="text-decoration:none"><span style="font-weight:700;font-style:italic">Pe</span><span style="font-weight:700;font-style:italic">ar</span></a><span style="font-weight:400"> __x__</span></p></td></tr></tbody></table></div></b>

      After
  rows: [[Fruit], ['<a href="/p"><em><strong>Pear</strong></em></a> __x__']]
  shows: ['<p>Our *stock*</p>', '<p>After</p>']
  lacks: [docs-internal, <div, <b]
- name: from Excel, with blank lines and a style sheet
  run: convert p.md --to block --html --lossy --write
  files:
    p.md: |
      <html xmlns:o="urn:schemas-microsoft-com:office:office">

      <head>
      <meta name=ProgId content=Excel.Sheet>
      <style>
      <!--table
      	{mso-displayed-decimal-separator:"\.";}

      .xl65
      	{font-weight:700;}
      -->
      </style>
      </head>

      <body link="#0563C1">

      <table border=0 width=128 style='border-collapse:
       collapse;width:96pt'>
      <!--StartFragment-->
       <col width=64 span=2>
       <tr height=20>
        <td class=xl65>A</td>
        <td class=xl65>B</td>
       </tr>
       <tr>
        <td class=xl65 align=right>1</td>
        <td>&nbsp;</td>
       </tr>
      <!--EndFragment-->
      </table>

      </body>

      </html>
  rows: [[A, B], [<strong>1</strong>, '']]
  lacks: [html, body, xl65, mso]
- name: a tag that nothing closes keeps its spelling in a block, which shows it
  run: convert p.md --to block --write
  files: {p.md: "| a |\n| - |\n| Promise<void> |\n"}
  has: ['- a: Promise<void>']
  rows: [[a], ['Promise&lt;void>']]
- name: and in a pipe table, which hides it
  run: convert p.md --to table --write
  files: {p.md: "```yaml:table\n- a: Promise<void>\n```\n"}
  has: ['| Promise<void> |']
  says: p\.md:2:6.*a pipe table hides it
- name: but not in MDX, where a pipe table could not have it
  page: p.mdx
  run: convert p.mdx --to table --write
  files: {p.mdx: "```yaml:table\n- a: Promise<void> <= {a: b}\n```\n"}
  rows: [[a], ['Promise&lt;void> &lt;= {a: b}']]
- name: a null that shows is text in another language
  run: convert p.md --from block --language json --write
  files:
    {
      p.md: "```yaml:table\na: A\nb: {default: none}\n---\n- {a: null, b: null}\n- a: #fff\n```\n"
    }
  has: ['"a": "null"', '"b": null', '"a": "#fff"']
- name: a caption and a definition stand beside a table of simple rows
  run: convert p.md --to table --lossy --write
  files:
    {
      p.md: "```yaml:table caption=Stock\n- a: 1\n- a: 2\n- a: |\n    [x]\n\n    [x]: /x\n```\n"
    }
  says: ''
  has: ["Stock\n\n| a ", '[x]: /x']
  rows: [[a], ['1'], ['2'], ['<a href="/x">x</a>']]
