import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Rendered} from 'table-block-service'
import {encodeText} from 'table-block/internal'
import {parseDocument} from 'yaml'

const pageStyles = `:root { background: Canvas; color-scheme: light dark; }
body { font: 1rem/1.55 system-ui, sans-serif; margin: 0; }
main { margin: 0 auto; max-width: 62rem; padding: 1.5rem 1rem 4rem; }
h1, h2, h3 { line-height: 1.25; }
img { max-width: 100%; }
code { font: 0.9em ui-monospace, monospace; }
pre, :not(pre) > code { background: color-mix(in srgb, currentColor 8%, transparent); border-radius: 4px; }
pre { direction: ltr; overflow-wrap: break-word; padding: 0.6em 0.8em; white-space: pre-wrap; }
:not(pre) > code { padding: 0.1em 0.3em; }
blockquote { border-inline-start: 3px solid #8888; margin-inline: 0; padding-inline-start: 1em; }
table:not(.table-block) { border-collapse: collapse; }
table:not(.table-block) :is(th, td) { border: 1px solid #8886; padding: 0.5em 0.75em; }
.table-block { --table-block-code-width: 40em; }
.sr-only { clip-path: inset(50%); height: 1px; overflow: hidden; position: absolute; width: 1px; }
`

/** A whole page around `body`. Title, language and direction come from front matter or the first heading. */
export function createPage(
  {frontMatter, heading, html: body = ''}: Rendered,
  fileName: string | undefined
): string {
  const matter = parseDocument(frontMatter, {schema: 'failsafe'})
  const field = (name: string) => {
    const value: unknown = matter.get(name)
    return typeof value === 'string' ? value : ''
  }

  const lang = field('lang') || 'en'
  // The script also translates the names of wrappers and links.
  const needsScript = /^en\b/i.test(lang)
    ? /<t[^<>]* data-table-block-(?:filter|sort|stack|sticky)=/
    : /<table[^<>]*table-block/
  const script = needsScript.test(body) ? createScript() : ''
  const [dir = isRightToLeft(lang) && 'rtl'] =
    /^(?:auto|ltr|rtl)$/.exec(field('dir').toLowerCase()) ?? []

  return `<!doctype html>
<html lang="${encodeText(lang)}"${dir ? ` dir="${dir}"` : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${encodeText(field('title') || heading || fileName || 'Document')}</title>
<style>
${pageStyles}${readAsset('style.css')}</style>
</head>
<body>
<main>
${body}
</main>
${script}</body>
</html>
`
}

function createScript(): string {
  // An inline module has no importer, so it calls what it would export.
  const code = readAsset('client').replace(
    /export\{([\w$]+) as default\};\s*$/,
    '$1()'
  )
  return `<script type="module">${code.trimEnd()}</script>\n`
}

function readAsset(name: string): string {
  const {resolve} = createRequire(import.meta.url)
  return readFileSync(resolve(`rehype-table-block/${name}`), 'utf8')
}

function isRightToLeft(lang: string): boolean {
  try {
    const {script = ''} = new Intl.Locale(lang.replaceAll('_', '-')).maximize()
    return /^(?:Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/.test(script)
  } catch {
    // The language is passed on as typed, whether or not it is one.
    return false
  }
}
