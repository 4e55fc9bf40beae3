import {checkInnerFence} from './fence/inner-fence.js'
import {markRefusals} from './layout/defaults.js'
import {ownElements, type Element, type Slot} from './layout/element.js'
import {keepAsText} from './layout/keep-as-text.js'
import {layOutTable} from './layout/lay-out-table.js'
import {escapeLooseTags} from './layout/loose-tags.js'
import {observeForLint, observeKeys} from './lint.js'
import {createLocator, locateInText, type Fence, type Locate} from './locate.js'
import {Budget, type Limits, type Usage} from './options/limits.js'
import type {Language} from './options/tags.js'
import {
  BlockError,
  byPlace,
  CellError,
  createProblem
} from './problems/problem.js'
import type {Fix, Problem, Range, RuleId} from './problems/problem.js'
import {lineNumber} from './read/data.js'
import type {Observer, Reading, Text} from './read/data.js'
import {recoverFence} from './shape/recover.js'
import {shapeFence, type BlockText, type Shaped} from './shape/shape-fence.js'
import {createStyleApplier} from './style/apply-styles.js'
import type {StyleOptions} from './style/style-options.js'

/** What all the blocks of a page share. */
export interface PageContext {
  limits?: Limits | null | undefined
  /** What its blocks have used of those limits. Without it, each block has them to itself. */
  usage?: Usage | undefined
  /** For editors: a broken record is an error, but costs only its own row. */
  recovers?: boolean | undefined
  /** The Markdown file, for exact columns and offsets. */
  source?: string | undefined
  /** May take cells out of an outermost table, which its caller then sees to. */
  abridge?: ((table: Element) => Element) | undefined
  /** Hears of each block, nested ones too. */
  observer?: Observer | undefined
  /** For a converter, which gets the table even where `empty` would stand in its place. */
  ignoresEmpty?: boolean | undefined
  /** Whether a tag that nothing closes is left as typed. That is for MDX, which sees to it later, and for converters. */
  keepsTags?: (() => boolean) | undefined
  /** Also warn of each such tag, since the table is to be written with pipes. */
  warnsOfTags?: boolean | undefined
  /** Whether the site has `defaults`, which a later stage applies. */
  hasDefaults?: boolean | undefined
  /** Also warn of a key that looks misspelled. */
  checksKeys?: boolean | undefined
  /** Also warn of what only a linter reports. */
  lint?: {standardYaml: boolean} | undefined
}

/** A table that stands in no fence. Its ranges point into `value`. */
export interface LooseTable {
  value: string
  locate: Locate
  layOut: (reading: Reading) => Element
}

type TaggedFence = Fence & {language: Language}

/** A fence, read and laid out. A host fills the slots of `table`, and then asks for the problems. */
export class Block {
  /** Gives the place in the file of a range in the fence's text. */
  locate: Locate
  readonly text: string
  readonly #page: PageContext
  readonly #outermost: Block
  readonly #budget: Budget
  readonly #nested: Block[] = []
  readonly #warnings = new Map<string, Problem>()
  #table: Element | undefined
  #error: Problem | undefined

  /** `outer` is for a fence that stands in a slot of another block. */
  constructor(
    origin: LooseTable | TaggedFence,
    page: PageContext,
    outer?: {block: Block; slot: Slot}
  ) {
    this.text = origin.value
    this.#page = page
    this.#outermost = outer ? outer.block.#outermost : this
    this.#budget = outer
      ? outer.block.#budget
      : new Budget(page.limits, page.usage)
    // Finding the lines of a huge block is work too, so its size is checked first.
    this.locate = 'locate' in origin ? origin.locate : () => origin.position
    if (outer) outer.block.#nested.push(this)

    this.attempt(() => {
      const depth = (outer?.slot.depth ?? 0) + 1
      const table =
        'layOut' in origin
          ? origin.layOut(this.#createReading())
          : this.#layOut(origin, depth)
      this.#table = (depth === 1 && page.abridge?.(table)) || table
    })
  }

  /** The elements, unless the block has an error. */
  get table(): Element | undefined {
    return this.error ? undefined : this.#table
  }

  /** Why the block stays code. It can also come up while the slots are filled. */
  get error(): Problem | undefined {
    return this.#error ?? this.#outermost.#error
  }

  /** The error, and then the other problems in the file's order, with those of nested blocks. */
  get problems(): Problem[] {
    const others = [
      ...this.#warnings.values(),
      ...this.#nested.flatMap(({problems}) => problems)
    ].toSorted(byPlace)
    if (!this.#error) return others
    return isOverBudget(this.#error) ? [this.#error] : [this.#error, ...others]
  }

  /** Runs `work` unless the block has an error. A fault in it becomes that error. */
  attempt(work: () => void): void {
    if (this.error) return

    try {
      work()
    } catch (error) {
      const problem = this.#explain(error)
      // Nested blocks share a budget, so the outermost is the one that is too large.
      const culprit = isOverBudget(problem) ? this.#outermost : this
      culprit.#error = problem
    }
  }

  warn(ruleId: RuleId, reason: string, {start, end}: Range, fix?: Fix): void {
    const problem = createProblem(
      'warning',
      ruleId,
      reason,
      this.locate(start, end)
    )
    const place = fix && this.locate(fix.start, fix.start + fix.actual.length)
    if (place) problem.fix = {place, actual: fix.actual, expected: fix.expected}
    // An alias repeats its anchor's faults.
    this.#warnings.set(start + reason, problem)
  }

  /** Gives a function that finds the place in the file of a range in a slot's text. */
  locateIn({text}: Slot): Locate {
    return locateInText(text, this.text, this.locate)
  }

  /** Applies the styles to the elements, for a host that has no later stage for that. */
  style(options: StyleOptions): void {
    const placeOf = ({start, end}: Range) => this.locate(start, end)
    const apply = createStyleApplier(
      {...ownElements, placeOf},
      options,
      this.#warnings
    )
    const visit = (element: Element, block: Element) => {
      const nearest = element.name === 'table' ? element : block
      apply(element, element.name, nearest)
      for (const child of element.children) visit(child, nearest)
    }
    if (this.table) visit(this.table, this.table)
  }

  #createReading(): Reading {
    const {checksKeys, lint, observer = {}} = this.#page
    const warn: Reading['warn'] = (...given) => this.warn(...given)
    return {
      budget: this.#budget,
      observer: lint
        ? observeForLint(this.text, warn, lint.standardYaml)
        : checksKeys
          ? observeKeys(warn)
          : observer,
      lineOf: (offset) =>
        this.locate(offset, offset)?.start.line ??
        lineNumber(this.text, offset),
      warn
    }
  }

  #layOut(fence: TaggedFence, depth: number): Element {
    const {hasDefaults, ignoresEmpty, source} = this.#page
    if (depth === 1) this.#budget.spendText(fence.value)
    this.locate = createLocator(fence, source)
    checkInnerFence(fence, source)

    const reading = this.#createReading()
    const {fenceOptions, table} = this.#budget.withCredit(
      depth > 1 ? fence.value.length : 0,
      () =>
        this.#page.recovers
          ? this.#recover(fence, reading, depth)
          : shapeFence(fence, reading, depth)
    )
    if (ignoresEmpty && depth === 1) table.standIn = undefined
    const isCopy = fenceOptions.some(({key}) => key.value === 'src')
    const toShown = (text: Text) =>
      isCopy ? keepAsText(text) : this.#showTags(text)
    const element = layOutTable(table, toShown, depth)
    if (hasDefaults && depth === 1) markRefusals(element, table)
    return element
  }

  #showTags(text: Text): Text {
    const value = escapeLooseTags(text.value)
    if (value === text.value) return text
    if (!this.#page.keepsTags?.()) return {...text, value}
    if (this.#page.warnsOfTags)
      this.warn(
        'hidden-tag',
        'This cell has a tag that nothing closes. A block shows it as text, but a pipe table hides it. Write `\\<` there, or put the text in backticks.',
        text
      )
    return text
  }

  #recover(block: BlockText, reading: Reading, depth: number): Shaped {
    const recovered = recoverFence(block, reading, depth, () =>
      this.#warnings.clear()
    )
    for (const {error, start} of recovered.broken)
      this.#warnings.set(String(start), this.#explain(error))
    return recovered
  }

  #explain(error: unknown): Problem {
    if (error instanceof CellError)
      return createProblem('error', 'cell-syntax', error.message, error.place)

    const fault = this.#budget.explainOverflow(error)
    if (!(fault instanceof BlockError)) throw error
    const place = this.locate(fault.range.start, fault.range.end)
    return createProblem('error', fault.ruleId, fault.message, place)
  }
}

function isOverBudget({ruleId}: Problem): boolean {
  return ruleId === 'limit-cells' || ruleId === 'limit-size'
}
