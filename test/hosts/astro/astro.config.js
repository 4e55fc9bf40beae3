import mdx from '@astrojs/mdx'
import tableBlock from 'astro-table-block'
import {defineConfig} from 'astro/config'

export default defineConfig({
  integrations: [tableBlock(), mdx()]
})
