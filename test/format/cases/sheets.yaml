- name: skip leaves out the first lines
  markdown: "```csv:table skip=3\nStatement\n\n\"open\nDate;Sum\n2024-01-02;3,50\n```\n"
  rows: [[Date, Sum], [2024-01-02, "3,50"]]
- name: skip counts a line that names the separator
  markdown: "```csv:table skip=2\nsep=|\nTitle\na|b\n1|2\n```\n"
  rows: [[a, b], ["1", "2"]]
- name: skip leaves out everything
  markdown: "```csv:table skip=5\na,b\n1,2\n```\n"
  error: 1
  says: every line
- name: skip is no number
  markdown: "```csv:table skip=two\na,b\n1,2\n```\n"
  warning: 1
  says: a number of lines
- name: skip in YAML
  markdown: "```yaml:table skip=1\n- a: 1\n```\n"
  warning: 1
  says: CSV and TSV
- name: lines above the headings, with a blank one
  markdown: "```csv:table\nAccount,12345\nPeriod,January\n\nDate,Payee,Amount\n2024-01-02,Shop,3.50\n2024-01-03,Inn,9\n```\n"
  warning: 2
  says: "`skip=3`"
- name: more lines above the headings than below
  markdown: "```csv:table\nBank\nStatement\nof January\nPage one\nDate,Amount\n2024-01-02,3.50\n```\n"
  warning: 2
  says: "`skip=4`"
- name: lines above headings that are years
  markdown: "```csv:table\nSource,Census,,,\nLand,Code,2019,2020,2021\nPeru,PE,1,2,3\n```\n"
  warning: 2
  says: "`skip=1`"
- name: an empty corner cell is no title
  markdown: "```csv:table\n,Price\nSaw,24\nAwl,3\n```\n"
  rows: [["", Price], [Saw, "24"], [Awl, "3"]]
- name: nor is one heading that is left empty
  markdown: "```csv:table\nName,,Role\nAnn,x,dev\nBob,y,ops\n```\n"
  rows: [[Name, "", Role], [Ann, x, dev], [Bob, y, ops]]
- name: a quote that inches close in a later row
  markdown: "```csv:table\nTool,Note\n\"Saw,sharp\nNail,5\"\n```\n"
  warning: 3
  says: closed only in a later cell
- name: TSV that is CSV with quotes
  markdown: "```tsv:table\n\"a\",\"b\"\n\"1\",\"2\"\n```\n"
  warning: 2
  says: "`sep=,`"
- name: TSV of one column, with commas in its values
  markdown: "```tsv:table\nName\nSmith, John\n```\n"
  rows: [[Name], ["Smith, John"]]
- name: a close call between separators
  markdown: "```csv:table\nTool;Price, net\nSaw;24,50\n```\n"
  warning: 2
  says: "`sep=;`"
- name: Ctrl-Z is no row
  markdown: "```csv:table\na\n1\n\x1A\n```\n"
  rows: [[a], ["1"]]
