import {glob} from 'astro/loaders'
import {defineCollection} from 'astro:content'

export const collections = {
  entries: defineCollection({
    loader: glob({base: './src/entries', pattern: '*.{md,mdx}'})
  })
}
