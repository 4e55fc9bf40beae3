import starlight from '@astrojs/starlight'
import tableBlock from 'astro-table-block'
import {defineConfig} from 'astro/config'

export default defineConfig({
  integrations: [tableBlock(), starlight({title: 'Workshop'})]
})
