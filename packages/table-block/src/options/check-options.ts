import {listWords} from '../problems/problem.js'
import {suggest} from '../problems/suggest.js'

/** Throws when `value` is wrong for the option called `name`. */
export type Check = (value: unknown, name: string) => void

/** Checks a plugin's options at set-up, so that a wrong one is named at once. */
export function checkOptions(
  owner: string | undefined,
  options: unknown,
  checks: Record<string, Check>
): void {
  try {
    if (options !== undefined && options !== null) fields(checks)(options, '')
  } catch (error) {
    if (owner && error instanceof TypeError)
      error.message = `${owner}: ${error.message}`
    throw error
  }
}

export function expect(
  expected: string,
  test: (value: unknown) => boolean
): Check {
  return (value, name) => {
    if (test(value)) return
    const subject = name ? `option \`${name}\`` : 'the options'
    throw new TypeError(
      `Unexpected ${JSON.stringify(value) ?? typeof value} for ${subject}, expected ${expected}`
    )
  }
}

export function fields(checks: Record<string, Check>): Check {
  return (value, name) => {
    expect('an object', isObject)(value, name)
    if (!isObject(value)) return

    for (const [key, field] of Object.entries(value)) {
      const path = name ? `${name}.${key}` : key
      if (!Object.hasOwn(checks, key)) {
        throw new TypeError(
          `Unknown option \`${path}\`, ${suggest(key, Object.keys(checks))}`
        )
      }
      if (field !== undefined && field !== null) checks[key]?.(field, path)
    }
  }
}

export function oneOf(values: readonly string[]): Check {
  return expect(
    listWords(values.map((value) => `'${value}'`)),
    (value) => typeof value === 'string' && values.includes(value)
  )
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
