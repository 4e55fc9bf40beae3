- Type: '`tableBlock`'
  Element: '`table`'
  Children: A caption, column groups and sections, in that order

- Type: '`tableBlockCaption`'
  Element: '`caption`'
  Children: The same as those of a cell

- Type: '`tableBlockColumnGroup`'
  Element: '`colgroup`'
  Children: Columns

- Type: '`tableBlockColumn`'
  Element: '`col`'
  Children: None

- Type: '`tableBlockSection`'
  Element: '`thead`, `tbody` or `tfoot`'
  Children: Rows

- Type: '`tableBlockRow`'
  Element: '`tr`'
  Children: Cells, but none where a span covers the place

- Type: '`tableBlockCell`'
  Element: '`th` or `td`'
  Children: Blocks, or just the content of a lone paragraph

- Type: '`tableBlockError`'
  Element: '`div`'
  Children: A paragraph with the message, and the untouched `code`
