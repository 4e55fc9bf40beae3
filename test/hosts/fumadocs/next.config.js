import {createMDX} from 'fumadocs-mdx/next'

export default createMDX({configPath: 'source.config.js'})({
  images: {unoptimized: true},
  output: 'export',
  trailingSlash: true,
  typescript: {ignoreBuildErrors: true}
})
