import {checkOptions, checks, type AdapterOptions} from 'table-block/internal'

export type Options = AdapterOptions

/** The part of Gatsby's Joi that is used. */
interface Schema {
  custom(check: (value: unknown) => unknown): Schema
}

interface Joi {
  any(): Schema
  object(keys: Record<string, Schema>): Schema
}

/** Joi only names the options; the checks are those of the other packages. */
export function pluginOptionsSchema({Joi}: {Joi: Joi}): Schema {
  const schemaOf = (name: string) =>
    Joi.any().custom((value) => {
      checkOptions('gatsby-remark-table-block', {[name]: value}, checks.adapter)
      return value
    })
  const keys = Object.keys(checks.adapter).map(
    (name) => [name, schemaOf(name)] as const
  )
  return Joi.object(Object.fromEntries(keys))
}
