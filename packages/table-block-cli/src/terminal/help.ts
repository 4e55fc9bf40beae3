export const help = `Render, check, convert and sync Markdown table blocks.

table-block render [file]
  Prints a Markdown file, or standard input, as HTML.
  -o, --output <file>      write to a file
      --standalone         make a whole page

table-block check <files, folders or globs>
  Reports the problems of blocks in .md and .mdx files. Honours .gitignore.
      --frail              fail on warnings too
      --format <text|json> JSON goes to standard output
      --standard-yaml      report values that other YAML parsers would refuse
      --max-pipe-width <n> report pipe tables with wider lines
      --mdx                read every file, or standard input, as MDX

table-block convert <files, folders or globs> --to <block|table|html|csv|tsv>
  Converts tables to blocks, or blocks to pipe or HTML tables, and prints the result.
  Filters standard input if no file is named. csv and tsv print one block as a file.
      --language <name>    of new blocks: yaml (default), json, js, csv or tsv
      --bare               write YAML with no quotes that our reader does not need
      --from block         rewrite blocks in --language
      --max-pipe-width <n> only the pipe tables with wider lines
      --html               with --to block: HTML tables too
      --lines <10-40>      only the tables that these lines touch
      --lossy              convert even what the other form cannot hold
      --compact            do not pad the columns of pipe tables
      --write              replace the files
      --check              change nothing; fail if a file would change
      --mdx                read every file, or standard input, as MDX

table-block init <data file or glob> [path=… flatten=… encoding=… skip=…]
  Prints a pair of comments that makes a first table of the data.
      --into <page>        append the pair to that page, and fill it
      --mdx                write the comments for MDX

table-block sync <files, folders or globs>
  Copies data files into the fences and comments that name them by src.
      --check              change nothing; fail if a table is stale
      --frail              fail on warnings too
      --watch              go on, and do it again after each change
      --mdx                read every file as MDX

table-block get <file>
  Prints the rows of a block or a pipe table as JSON.
      --table <name>       its id, the heading above it, or its number
      --row <Column=text>  only the rows that have that text
      --format <name>      json (default), csv or tsv
      --mdx                read the file as MDX

table-block set <file> --row <Column=text> [Column=Markdown ...]
  Changes cells of the one row that has that text.
      --table <name>       its id, the heading above it, or its number
      --add                append the row if there is none
      --delete             delete the row
      --mdx                read the file as MDX

table-block lsp
  Runs the language server for editors, on standard input and output.

Options also come from the nearest table-block.config.json. Flags win: --no-bare.
Quote a glob. One that starts with ! leaves files out: docs '!docs/old/**'

  -h, --help               show this
  -v, --version            show the version

Exit code: 0, 1 for an error in a document, 2 for a wrong call.
`
