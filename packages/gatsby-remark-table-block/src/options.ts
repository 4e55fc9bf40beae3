import {checkOptions, checks, type AdapterOptions} from 'table-block/internal'

export type Options = AdapterOptions

/** The part of Gatsby's Joi that is used. */
interface Schema {
  custom(check: (value: unknown) => unknown): Schema
  description(text: string): Schema
}

interface Joi {
  any(): Schema
  object(keys: Record<string, Schema>): Schema
}

const descriptions: Record<keyof Options, string> = {
  allowedProperties: 'The only CSS properties that a block may set.',
  allTables: 'Gives `defaults`, `styles` and `wrapper` to pipe tables too.',
  defaults: 'The `sortable`, `filter`, `sticky` and `stack` of every table.',
  defaultLanguage: 'The language of the bare `table` tag.',
  languageMappings: 'The tags of each language.',
  limits: 'The `size`, `cells` and `depth` past which a block is refused.',
  report: 'What a problem does: `fail-build`, `log`, `throw` or `message`.',
  styles: 'Style objects for every `table`, `th` and `td`.',
  wrapper: 'Puts each table in a region that scrolls sideways.'
}

/** Joi only names the options; the checks are those of the other packages. */
export function pluginOptionsSchema({Joi}: {Joi: Joi}): Schema {
  const keys = Object.entries(descriptions).map(([name, description]) => {
    const schema = Joi.any()
      .description(description)
      .custom((value) => {
        checkOptions(
          'gatsby-remark-table-block',
          {[name]: value},
          checks.adapter
        )
        return value
      })
    return [name, schema] as const
  })
  return Joi.object(Object.fromEntries(keys))
}
