// Good blocks of one, two and three records, and each way to mistype one of their lines.

/** By name: what stands above the records, and three records. */
export const shapes = {
  flat: [
    '',
    '- Tool: Saw\n  Price: $24\n  Stock: yes',
    '- Tool: Awl\n  Price: $9\n  Stock: no',
    '- Tool: Axe\n  Price: $3\n  Stock: no'
  ],
  'blank lines': [
    '',
    '- Tool: Saw\n  Price: 1\n',
    '- Tool: Awl\n  Price: 2\n',
    '- Tool: Axe\n  Price: 3'
  ],
  lists: [
    '',
    '- Tool: Saw\n  Parts:\n    - blade\n    - grip\n  Price: 1',
    '- Tool: Awl\n  Parts:\n    - point\n    - handle\n  Price: 2',
    '- Tool: Axe\n  Parts:\n    - head\n    - long shaft\n  Price: 3'
  ],
  documents: [
    '',
    '- Tool: Saw\n  Notes: |\n    - dry it\n    - oil it\n  Price: 1',
    '- Tool: Awl\n  Notes: |\n    Keep it sharp.\n\n    Mind the point.\n  Price: 2',
    '- Tool: Axe\n  Notes: |\n    Heavy.\n    Warning: sharp\n  Price: 3'
  ],
  'a document last': [
    '',
    '- Tool: Saw\n  Notes: |\n    Oil it,\n    and hang it.',
    '- Tool: Awl\n  Notes: none',
    '- Tool: Axe\n  Notes: |\n    1. Lift.\n    2. Drop.'
  ],
  headers: [
    'name: Name\nprice: {name: Price, align: right}\n---\n',
    '- name: Saw\n  price: 1',
    '- name: Awl\n  price: 2',
    '- name: Axe'
  ],
  options: [
    'caption: Tools\ncontents:\n',
    '  - Tool name: Saw\n    Link: [site](https://example.com/)',
    '  - Tool name: Awl\n    Link: `none`',
    '  - Tool name: Axe\n    Link: Note: soon'
  ],
  nested: [
    '',
    '- Kit: Small\n  Tools:\n    - Tool: Saw\n      Count: 1\n    - Tool: Awl\n      Count: 2',
    '- Kit: Large\n  Tools:\n    - Tool: Axe\n      Count: 3',
    '- Kit: Spare\n  Tools:\n    - Tool: Bow\n      Count: 4'
  ],
  uneven: [
    '',
    '- Tool: Saw\n  Parts: blade\n  Price: 1',
    '- Tool: Awl\n  Parts:\n    - point\n    - handle\n  Price: 2\n  Sale: yes',
    '- Tool: Axe\n  Parts: head'
  ],
  braces: [
    '',
    '- {Tool: Saw, Price: 1}',
    '- {Tool: Awl, Price: 2}',
    '- {Tool: Axe, Price: 3}'
  ]
}

const slips = {
  'no colon': (line) => line.replace(/:( |$)/, '$1'),
  'a colon too many': (line) => line.replace(':', '::'),
  'no space after the colon': (line) => line.replace(': ', ':'),
  'a space before the colon': (line) => line.replace(':', ' :'),
  'a semicolon': (line) => line.replace(': ', '; '),
  'no space after the dash': (line) => line.replace(/^( *-) /, '$1'),
  'a space more after the dash': (line) => line.replace(/^ *- /, '$& '),
  'no dash': (line) => line.replace(/^( *)- /, '$1  '),
  'no dash, nor its indent': (line) => line.replace(/^( *)- /, '$1'),
  'a dash for an indent': (line) => line.replace(/^( *) {2}(?=\w)/, '$1- '),
  'a dash too many': (line) => line.replace(/^ *(?=\S)/, '$&- '),
  'a space less': (line) => line.replace(/^ /, ''),
  'a space more': (line) => line && ' ' + line,
  'an indent less': (line) => line.replace(/^ {2}/, ''),
  'an indent more': (line) => line && '  ' + line,
  'no indentation': (line) => line.trimStart(),
  'a tab': (line) => line.replace(/^ +/, '\t'),
  'swapped letters': (line) => line.replace(/(\w)(\w)(\w)(?=[\w ]*:)/, '$1$3$2')
}

export const fence = (body) => '```yaml:table\n' + body + '\n```\n'

/** Gives each mistyped page with the page that was meant. */
export function* listSlips(all = shapes) {
  for (const [shape, [head, ...records]] of Object.entries(all))
    for (const count of [1, 2, 3]) {
      const lines = (head + records.slice(0, count).join('\n')).split('\n')

      for (const [index, line] of lines.entries())
        for (const [slip, mistype] of Object.entries(slips))
          if (mistype(line) !== line)
            yield {
              count,
              name: `${shape}, ${count} records, line ${index + 1}, ${slip}: ${JSON.stringify(mistype(line))}`,
              meant: fence(lines.join('\n')),
              typed: fence(lines.with(index, mistype(line)).join('\n'))
            }
    }
}
