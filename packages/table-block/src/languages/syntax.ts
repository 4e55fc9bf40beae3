// What the rest of the core asks of a language.
import type {Range} from '../problems/problem.js'
import type {Data, Reading} from '../read/data.js'
import type {Draft} from './draft.js'

export interface Syntax {
  /** Its name in a message. */
  title: string
  /** Whether indentation can hold its data together, and values need no quotes. */
  isIndented?: true
  /** Set where it has nothing but rows of text: what divides the fields of a new block. */
  separator?: string
  /** Gives its documents. `skip` counts the first lines of a sheet to leave out. */
  read(text: string, reading: Reading, skip: number): Data[]
  /** Gives nothing for data that it cannot say. With `isBare`, there are no quotes that our reader does not need. */
  write(whole: Draft, isBare: boolean): string | undefined
  createSpeller(habits: Habits): Speller
  /** Finds the records of a block that cannot be parsed. `isKeyed`: they are the values of a mapping. */
  splitRecords(source: string, isKeyed: boolean): RawRecord[]
}

/** What a block shows of how its author types. */
export interface Habits {
  text: string
  lineEnding: string
  /** Whether some value is Markdown that other parsers would refuse. */
  hasTypedText?: boolean | undefined
  /** What divides the fields of a sheet. */
  separator?: string | undefined
  /** All text is quoted. That is for where its neighbours give it another reading. */
  isCautious?: boolean | undefined
}

/** Types a text as a value or a key, in the style of its block. */
export type Speller = (text: string, spelling: Spelling) => string

export interface Spelling {
  /** `'flow'` and `'flow-key'` are inside brackets. `'line'`: the text has the rest of an indented line to itself. */
  place: 'flow' | 'flow-key' | 'key' | 'line'
  /** A value or key that is there, whose quotes the text follows. */
  like?: Data | undefined
  /** For `'line'`: the indentation of the key or dash. */
  indent?: string
}

export interface RawRecord extends Range {
  /** An empty record that can stand in its place. */
  standIn: string
  /** What has to stand around it for it to be read by itself. A line of a sheet cannot be. */
  before?: string
  after?: string
}
