import {Budget} from '../options/limits.js'
import type {Language} from '../options/tags.js'
import {BlockError} from '../problems/problem.js'
import type {Data} from './data.js'
import {readDocuments} from './read-documents.js'

/** The documents in a text, for a caller that has no use for messages. Nothing, if it has an error. */
export function tryToRead(
  text: string,
  language: Language
): Data[] | undefined {
  try {
    return readDocuments(text, language, {
      budget: new Budget(undefined),
      observer: {},
      lineOf: () => 1,
      warn() {}
    })
  } catch (error) {
    if (error instanceof BlockError) return
    throw error
  }
}
