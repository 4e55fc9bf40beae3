// A page's own `<script setup>` brings the style sheet and the controls, so the site's theme needs no change.
import {createRequire} from 'node:module'
import type markdownItTableBlock from 'markdown-it-table-block'

export type MarkdownIt = Parameters<typeof markdownItTableBlock>[0]

/** The part of markdown-it that is used. */
interface Token {
  type: string
  content: string
  attrs: Array<[string, unknown]> | null
}

interface State {
  tokens: Token[]
  Token: new (type: string, tag: string, nesting: 0) => Token
}

export function addScript(md: MarkdownIt): void {
  const code = `
import ${locate('base.css')}
import enhanceTableBlocks from ${locate('client')}
import {onMounted as onTableBlocksMounted} from 'vue'
onTableBlocksMounted(() => enhanceTableBlocks())
`

  md.core.ruler.push('table_block_script', (given) => {
    const {Token, tokens} = given as State
    if (!tokens.some(isOurs)) return
    const scripts = tokens.filter(
      ({content, type}) =>
        type === 'html_block' && /^\s*<script\b/.test(content)
    )
    let script = scripts.find(({content}) => /^[^>]*\ssetup\b/.test(content))
    if (script?.content.includes(code)) return

    if (!script) {
      // Vue wants the scripts of a page in one language.
      const [lang = ''] =
        /\slang=["']\w+["']/.exec(scripts[0]?.content.split('>')[0] ?? '') ?? []
      script = new Token('html_block', '', 0)
      script.content = `<script setup${lang}></script>\n`
      tokens.push(script)
    }

    script.content = script.content.replace('>', () => '>' + code)
  })
}

function isOurs({attrs}: Token): boolean {
  return (attrs ?? []).some(
    ([name, value]) =>
      name === 'class' && /(?:^| )table-block/.test(String(value))
  )
}

/** As a quoted path, since the site itself need not depend on that package. */
function locate(name: string): string {
  return JSON.stringify(
    createRequire(import.meta.url).resolve(`rehype-table-block/${name}`)
  )
}
