import {parseExpressionAt, tokenizer, tokTypes} from 'acorn'
import type {AnyNode, Expression, ObjectExpression, Options} from 'acorn'
import {BlockError, quote, type Range} from '../../problems/problem.js'
import {
  addEntry,
  createList,
  createMapping,
  createNull,
  createText
} from '../../read/data.js'
import type {Data, Mapping, Reading, Text} from '../../read/data.js'

const openers = new Set([tokTypes.bracketL, tokTypes.braceL, tokTypes.parenL])
const closers = new Set([tokTypes.bracketR, tokTypes.braceR, tokTypes.parenR])

const expressionNames: Partial<Record<AnyNode['type'], string>> = {
  ArrowFunctionExpression: 'function',
  BinaryExpression: 'calculation',
  CallExpression: 'function call',
  FunctionExpression: 'function',
  Identifier: 'name',
  Literal: 'regular expression',
  MemberExpression: 'property access',
  Property: 'computed key, shorthand or method',
  SpreadElement: 'spread',
  TemplateLiteral: 'template with `${}`'
}

/** Reads JSON and JS alike, from the syntax tree: nothing is evaluated. */
export function readJs(source: string, reading: Reading): Data[] {
  const root = parse(source, reading)
  return root ? [read(root)] : []

  function read(node: AnyNode): Data {
    if (node.type === 'ObjectExpression') return readObject(node)
    if (node.type === 'Literal' && node.raw === 'null') return createNull(node)
    if (node.type !== 'ArrayExpression') return readScalar(node)

    const items = node.elements.map((element, index) => {
      if (element) return read(element)
      const offset = node.elements[index - 1]?.end ?? node.start
      throw new BlockError(
        'syntax',
        'Unexpected comma with no value before it. Remove it, or write `null` for an empty cell.',
        {start: offset, end: offset + 1}
      )
    })
    return createList(items, node)
  }

  function readObject(node: ObjectExpression): Mapping {
    const mapping = createMapping(node)

    for (const property of node.properties) {
      if (property.type === 'SpreadElement') throw refuse(property)
      const {computed, key, kind, method, shorthand, value} = property
      if (computed || method || shorthand || kind !== 'init')
        throw refuse(property)
      const name =
        key.type === 'Identifier' ? createText(key.name, key) : readScalar(key)
      addEntry(
        mapping,
        {key: name, value: read(value)},
        reading,
        'Is a `}, {` missing before a new record?'
      )
    }

    return mapping
  }

  function readScalar(node: AnyNode): Text {
    const raw = source.slice(node.start, node.end)
    const string = stringValue(node)
    if (string === undefined && !isBareValue(node)) throw refuse(node)
    if (string !== undefined && raw.includes('\\'))
      warnOfLostBackslash(raw, node, reading)
    return createText(string ?? raw, node)
  }

  function refuse(node: AnyNode): BlockError {
    // Two rows without a comma, `[1] [2]`, are a property access to JS.
    if (node.type === 'MemberExpression' && node.computed) {
      const {end, type} = node.object
      const reason = 'Missing `,` after this list. Add it.'
      if (type === 'ArrayExpression')
        return new BlockError('syntax', reason, {start: end, end})
    }

    return new BlockError(
      'expression',
      `Unexpected ${expressionNames[node.type] ?? 'expression'} ${quote(source.slice(node.start, node.end))}: a block holds data and is never run. Write the value itself, with quotes around text.`,
      node
    )
  }
}

function parse(source: string, reading: Reading): Expression | undefined {
  let depth = 0
  let offset = 0
  /** Where the text that acorn is given starts. */
  let base = 0
  const options: Options = {
    ecmaVersion: 'latest',
    onComment: (_block, _text, start, end) =>
      reading.observer.comment?.({start: base + start, end: base + end})
  }

  try {
    if (tokenizer(source, options).getToken().type === tokTypes.eof) return
    const root = parseExpressionAt(source, 0, {
      ...options,
      onToken({type, start, end}) {
        offset = end
        if (closers.has(type)) depth--
        if (openers.has(type)) reading.budget.checkSyntaxDepth(++depth, start)
      }
    })

    base = offset
    for (const {type, start} of tokenizer(source.slice(base), options)) {
      if (type !== tokTypes.semi)
        throw unexpected(source, base + start, 'the block’s end')
    }

    if (root.type === 'SequenceExpression') {
      throw unexpected(source, root.expressions[0]?.end ?? 0, 'the block’s end')
    }

    return root
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error
    const start = base + Number(error.pos)
    const range = {start, end: start}
    if (error.message.includes('stack space'))
      throw reading.budget.tooDeep(range)
    const reason = explain(error.message, source.slice(start))
    if (reason) throw new BlockError('syntax', reason, range)
    throw unexpected(source, start)
  }
}

/** Unlike `yaml`, acorn gives its errors no codes. `rest` is the text from the fault on. */
function explain(message: string, rest: string): string | undefined {
  if (!rest.trim())
    return 'Unexpected end of the block. Close every `[` and `{`.'
  if (message.startsWith('Unterminated string'))
    return 'This string has no closing quote on its line. Add it; for a line break, write `\\n` or put the text in backticks.'
  if (message.startsWith('Unterminated'))
    return `${message.replace(/ \(\d+:\d+\)$/, '')}. Close it.`
  if (/^(?:const|export|let|var)\s/.test(rest))
    return 'Unexpected statement. A block holds one value: remove all that stands before its `[` or `{`.'
  return /escape|octal|code point/i.test(message)
    ? 'Unexpected escape. Write `\\\\` for a backslash.'
    : undefined
}

function unexpected(source: string, start: number, end?: string): BlockError {
  const found = /^\S{0,20}/.exec(source.slice(start, start + 20))?.[0] ?? ''
  const advice = end
    ? `, expected ${end}. Put all records in one list: \`[{…}, {…}]\`.`
    : '. Check for a missing `,` or `:` before it, an unclosed bracket, or text that needs straight quotes: `{"key": "text", "next": 1}`.'
  return new BlockError('syntax', `Unexpected ${quote(found)}${advice}`, {
    start,
    end: start + found.length
  })
}

function stringValue(node: AnyNode): string | undefined {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined
  }

  return node.type === 'Literal' && typeof node.value === 'string'
    ? node.value
    : undefined
}

/** A flag, or a number that may have a sign. */
function isBareValue(node: AnyNode): boolean {
  if (node.type === 'Literal') return !node.regex
  return (
    node.type === 'UnaryExpression' &&
    (node.operator === '-' || node.operator === '+') &&
    node.argument.type === 'Literal' &&
    ['number', 'bigint'].includes(typeof node.argument.value)
  )
}

function warnOfLostBackslash(raw: string, range: Range, reading: Reading) {
  for (const {0: escape, index} of raw.matchAll(/\\./gsu)) {
    if (/[\n\r"$'/0\\`bfnrtuvx{]/.test(escape.slice(1))) continue
    const start = range.start + index
    reading.warn(
      'lost-backslash',
      `The backslash in ${quote(escape)} starts an escape, and does not reach the cell. Write ${quote('\\' + escape)} to keep it.`,
      {start, end: start + escape.length}
    )
    return
  }
}
