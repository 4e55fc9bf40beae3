// Small remark plugins, each with a syntax that one kind of short cut would get wrong.
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {visit} from 'unist-util-visit'

function plugin(micromark, fromMarkdown = []) {
  return function () {
    const data = this.data()
    data.micromarkExtensions = [...(data.micromarkExtensions ?? []), micromark]
    data.fromMarkdownExtensions = [
      ...(data.fromMarkdownExtensions ?? []),
      fromMarkdown
    ]
  }
}

/** A construct that takes `text`, as a token of `type` that CommonMark has a node for. */
function literal(text, type, isOn = () => true) {
  function tokenize(effects, ok, nok) {
    const at = (index) => (code) => {
      if (index === text.length) {
        effects.exit(type)
        return isOn(this) ? ok(code) : nok(code)
      }

      if (code !== text.charCodeAt(index)) return nok(code)
      if (index === 0) effects.enter(type)
      effects.consume(code)
      return at(index + 1)
    }

    return at(0)
  }

  return {tokenize}
}

const at = (text, ...rest) => ({[text.charCodeAt(0)]: literal(text, ...rest)})

function addBreak(token) {
  this.enter({type: 'break'}, token)
  this.exit(token)
}

/** `%` is a line break. */
export const percentBreaks = plugin(
  {text: at('%', 'percent')},
  {enter: {percent: addBreak}}
)

export const shout = plugin(
  {},
  {
    transforms: [
      (tree) =>
        visit(
          tree,
          'text',
          (node) => void (node.value = node.value.toUpperCase())
        )
    ]
  }
)

/** By what it does: a plugin, and cells that show it. */
export const madeUp = {
  'has an inline construct': [percentBreaks, 'a % b'],
  'transforms the tree': [shout, 'a'],
  'links bare URLs only after parsing': [
    plugin({}, gfmFromMarkdown()),
    'www.a.example'
  ],
  'acts in URLs': [plugin({string: at('%', 'dropped')}), '[a](b%c)'],
  'is tried at any inline character': [
    plugin({text: {null: [literal('!', 'hardBreakEscape')]}}),
    'a! b'
  ],
  'turns code spans off': [plugin({disable: {null: ['codeText']}}), '`a`'],
  'changes what is inside emphasis': [
    plugin({
      insideSpan: {
        null: [
          {
            resolveAll: (events) =>
              events.filter(([, {type}]) => type !== 'data')
          }
        ]
      }
    }),
    '*a*'
  ],
  'opens a block at any character': [
    plugin({flow: {null: [literal('Rule', 'thematicBreak')]}}),
    'Rule\n'
  ],
  'opens a block at a letter': [
    plugin({flow: at('Rule', 'thematicBreak')}),
    'Rule\n'
  ],
  'opens a block at the word before a one-line cell': [
    plugin({flow: at('x a', 'thematicBreak')}),
    'a'
  ],
  'has an inline construct at that word': [
    plugin({text: at('x', 'hardBreakEscape')}),
    'a'
  ],
  'has an inline construct at a line ending': [
    plugin({
      text: {
        [-4]: {
          tokenize: (effects, ok) => (code) => {
            effects.enter('hardBreakEscape')
            effects.consume(code)
            effects.exit('hardBreakEscape')
            return ok
          }
        }
      }
    }),
    'a\nb'
  ],
  'handles a token of CommonMark': [
    plugin(
      {},
      {
        exit: {
          emphasis(token) {
            this.stack.at(-1).type = 'delete'
            this.exit(token)
          }
        }
      }
    ),
    '*a*'
  ],
  'has a construct that remembers earlier paragraphs': [
    plugin({
      text: at('%', 'dropped', ({parser}) => {
        parser.percents = (parser.percents ?? 0) + 1
        return parser.percents === 1
      })
    }),
    'a%',
    'b%'
  ],
  'has a handler that remembers earlier paragraphs': [
    plugin(
      {},
      {
        enter: {
          autolinkMarker() {
            if (this.data.hasLink) this.stack.at(-1).title = 'again'
            this.data.hasLink = true
          }
        }
      }
    ),
    '<a@b.c> <a@b.d>',
    '<a@b.e>'
  ]
}
