/** What the source of a syntax extension shows. All of these keep to the block that they are in. */
export interface KnownExtension {
  /** The tokens that it turns into nodes. */
  tokens: RegExp
  /** Tokens of CommonMark that it looks at too, but only inside its own syntax. */
  borrows?: string
  /** The names of its constructs. */
  constructs?: string[]
  /** The character of an inline construct that has no name. */
  unnamedAt?: string
  /** What its inline syntax has in it. Default: each character that it watches. */
  marker?: string

  /** Whether it also changes the parsed tree, where `marker` matches. */
  hasTransform?: boolean
  /** The characters that open its blocks. */
  openers?: string
  /** The constructs of CommonMark that it turns off. No short cut makes one of them. */
  disables?: string[]
}

export const addressMarker = String.raw`[\w+.-]@[\w-]*\.[\w.-]*[a-z]|://|www\.`

export const knownExtensions: KnownExtension[] = Object.values({
  'GFM autolinks': {
    tokens: /^literalAutolink/,
    constructs: ['emailAutolink', 'protocolAutolink', 'wwwAutolink'],
    marker: addressMarker,
    hasTransform: true
  },
  'GFM footnotes': {
    tokens: /^gfmFootnote/,
    constructs: ['gfmFootnoteCall', 'gfmPotentialFootnoteCall'],
    marker: String.raw`\[\^`,
    openers: '['
  },
  'GFM strikethrough': {
    tokens: /^strikethrough/,
    constructs: ['strikethrough'],
    marker: '~[^~]*~'
  },
  'GFM tables': {tokens: /^table/, borrows: 'codeText', constructs: ['table']},
  'GFM task lists': {
    tokens: /^taskListCheck/,
    borrows: 'paragraph',
    constructs: ['tasklistCheck'],
    marker: String.raw`\[[ x]\]`
  },
  directives: {
    tokens: /^directive/,
    unnamedAt: ':',
    marker: String.raw`:[^\s/]`,
    openers: ':'
  },
  'front matter': {tokens: /^(?:toml|yaml)/, openers: '+-'},
  math: {tokens: /^math/, constructs: ['mathText'], openers: '$'},
  MDX: {
    tokens: /^mdx/,
    constructs: ['mdxJsxTextTag', 'mdxTextExpression'],
    // The letters are those of `export` and `import`.
    openers: '<{ei',
    disables: ['autolink', 'codeIndented', 'htmlFlow', 'htmlText']
  }
})
