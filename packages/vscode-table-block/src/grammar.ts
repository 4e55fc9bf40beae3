// The TextMate grammar. YAML has rules of its own here: the editor's would take the `[` of an
// unquoted link, or a lone quote, to be open for the rest of the file.
const lineStart = String.raw`(?:^|\G)`
/** A `#` before a space, but for `# of`. After two spaces, that and `##` are comments too. */
const remark = String.raw`(?<!\S)#(?=\s)(?! of )|(?<=[^\s:]\s\s)#+(?=\s)`
const key = String.raw`("[^"]*"|'[^']*'|(?!${remark})[^\s{\["'](?:(?!:\s|${remark}).)*?)(:)(?=\s|$)`

const named = (...names: Array<string | undefined>) =>
  Object.fromEntries(
    names.flatMap((name, index) => (name ? [[index + 1, {name}]] : []))
  )
const keyNames = [
  'entity.name.tag.yaml',
  'punctuation.separator.key-value.mapping.yaml'
]
const commentName = 'comment.line.number-sign.yaml'
const dashName = 'punctuation.definition.block.sequence.item.yaml'

/** Each takes a part of one line, so none can stay open. */
const inline = [
  {match: '(`+).+?\\1', name: 'markup.inline.raw.string.markdown'},
  {match: String.raw`\*\*\S.*?\*\*`, name: 'markup.bold.markdown'},
  {match: String.raw`\*[^\s*][^*]*\*`, name: 'markup.italic.markdown'},
  {
    match: String.raw`!?\[([^\[\]]*)\]\(([^()]*)\)`,
    captures: named(
      'string.other.link.title.markdown',
      'markup.underline.link.markdown'
    )
  }
]

const yaml = [
  // A whole line is a comment, unless it is the key `#` or `# of …`, or goes on with `#12`.
  {
    match: String.raw`${lineStart} *#(?!(?: of [^:]+)?:(?:\s|$))(?!(?<=  #)\d).*`,
    name: commentName
  },
  // Lines that are indented further than the key belong to its `|` cell.
  ...[
    {dash: '()(?!- )', indent: ''},
    {dash: '(-) ', indent: '  '}
  ].map(({dash, indent}) => ({
    begin: String.raw`${lineStart}( *)${dash}${key} +([|>][+-]?\d?)\s*$`,
    beginCaptures: named(
      undefined,
      dashName,
      ...keyNames,
      'keyword.control.flow.block-scalar.yaml'
    ),
    while: String.raw`${lineStart}(?:\1${indent} {1,2}|(?=\s*$))`,
    contentName: 'meta.embedded.block.markdown',
    patterns: [{include: '#blocks'}, {include: 'text.html.markdown'}]
  })),
  {
    match: String.raw`${lineStart}---\s*$`,
    name: 'entity.other.document.begin.yaml'
  },
  {match: `(?:${remark}).*`, name: commentName},
  {
    match: String.raw`${lineStart} *((?:- +)*)(?!- )${key}`,
    captures: named(dashName, ...keyNames)
  },
  {match: String.raw`${lineStart} *(-)(?= )`, captures: named(dashName)},
  {
    match: String.raw`(?<=[{,]) *([\w-]+)(:)(?=\s)(?=.*\})`,
    captures: named(...keyNames)
  },
  {
    match: String.raw`(?<=[-:,\[] )(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')(?=\s*(?:$|[#,\]}]))`,
    name: 'string.quoted.yaml'
  },
  ...inline
]

const sheet = [
  {
    match: String.raw`(?<![^\t ,;])"(?:[^"]|"")*"`,
    name: 'string.quoted.double.csv'
  },
  {match: '[,;]', name: 'keyword.operator.separator.csv'},
  ...inline
]

const tagsOf = (names: string) => `(?:${names}):table|table:(?:${names})`

/** The inner rule ends before the closing fence whatever is open in it, and the outer one takes that fence. */
function fence(tags: string, language: string, patterns: object[]) {
  const opening = String.raw`(\s*)(\x60{3,}|~{3,})\s*((?i:${tags}))(?=\s|$)`
  const closing = String.raw`(?:\1)? {0,3}(\2[\x60~]*)\s*$`

  return {
    name: 'markup.fenced_code.block.markdown',
    begin: `${lineStart}(?=${opening})`,
    end: lineStart + closing,
    endCaptures: named('punctuation.definition.markdown'),
    patterns: [
      {
        begin: `${opening}(.*)`,
        beginCaptures: {
          ...named(
            undefined,
            'punctuation.definition.markdown',
            'fenced_code.block.language.markdown'
          ),
          4: {
            patterns: [
              {
                match: String.raw`(\w+)=("[^"]*"|\S*)`,
                captures: named(
                  'entity.other.attribute-name',
                  'string.unquoted'
                )
              }
            ]
          }
        },
        while: `${lineStart}(?!${closing})`,
        contentName: `meta.embedded.block.${language}`,
        patterns
      }
    ]
  }
}

export const grammar = {
  scopeName: 'markdown.table-block',
  injectionSelector: ['text.html.markdown', 'source.mdx']
    .map(
      (scope) =>
        `L:${scope} -markup.fenced_code -markup.code -markup.raw -meta.embedded -comment`
    )
    .join(', '),
  patterns: [{include: '#blocks'}],
  repository: {
    blocks: {
      patterns: [
        fence(`${tagsOf('ya?ml')}|table`, 'yaml', yaml),
        fence(tagsOf('json'), 'jsonc', [{include: 'source.json.comments'}]),
        fence(tagsOf('js|javascript'), 'javascript', [
          {include: 'source.js#expression'}
        ]),
        fence(tagsOf('[ct]sv'), 'csv', sheet)
      ]
    }
  }
}
