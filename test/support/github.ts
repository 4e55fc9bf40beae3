// A page as GitHub shows it.
import {sanitize} from 'hast-util-sanitize'
import {toHtml} from 'hast-util-to-html'
import {needProgram, succeed} from './install.ts'
import {parseHtml} from './render.ts'

needProgram('cmark-gfm', 'which is GitHub’s parser')

/** GitHub's parser, with raw HTML as it was typed. */
export function onGitHub(markdown) {
  const flags = '--unsafe -e table -e strikethrough -e autolink -e footnotes'
  return succeed('cmark-gfm', flags.split(' '), {input: markdown}).stdout
}

/** With only what its allow-list keeps, parsed again as a browser would. */
export function showAsGitHub(markdown) {
  return parseHtml(toHtml(sanitize(parseHtml(onGitHub(markdown)))))
}
