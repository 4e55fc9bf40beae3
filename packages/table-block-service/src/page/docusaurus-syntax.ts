// Docusaurus adds two things to MDX, which would otherwise refuse its pages.
import type {Extension as TreeExtension} from 'mdast-util-from-markdown'
import {htmlFlow, htmlText} from 'micromark-core-commonmark'
import type {Code, Construct, Extension, State} from 'micromark-util-types'
import type {Processor} from 'unified'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    headingWithId: 'headingWithId'
  }
}

const numberSign = 35
const lessThan = 60

/** `<!`, which no JSX starts with. */
const commentStart: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (first) => {
    effects.enter('data')
    effects.consume(first)
    effects.exit('data')
    return (second) => (second === 33 ? ok : nok)(second)
  }
}

/** `## Title {#id}`. Its text is of no use to the commands, so it is not parsed. */
const headingWithId: Construct = {
  tokenize(effects, ok, nok) {
    const inside: State = (code: Code) => {
      // Line endings have the codes below -2.
      if (code !== null && code >= -2) {
        effects.consume(code)
        return inside
      }

      const line = this.sliceSerialize(effects.exit('headingWithId'))
      return (/^#{1,6}[\t ].*\{#[^\s{}]+\}[\t #]*$/.test(line) ? ok : nok)(code)
    }

    return (code) => {
      effects.enter('headingWithId')
      return inside(code)
    }
  }
}

const syntax: Extension = {
  flow: {[numberSign]: headingWithId, [lessThan]: onlyComments(htmlFlow)},
  text: {[lessThan]: onlyComments(htmlText)}
}

const tree: TreeExtension = {
  enter: {
    headingWithId(token) {
      this.enter({type: 'heading', depth: 1, children: []}, token)
    }
  },
  exit: {
    headingWithId(token) {
      this.exit(token)
    }
  }
}

/** A remark plugin for HTML comments and heading ids. It goes after `remark-mdx`. */
export function remarkDocusaurusSyntax(this: Processor): undefined {
  this.data().micromarkExtensions?.push(syntax)
  this.data().fromMarkdownExtensions?.push(tree)
}

/** MDX turns HTML off by its name, so this one has none. */
function onlyComments({name: _name, ...html}: Construct): Construct {
  return {
    ...html,
    tokenize(effects, ok, nok) {
      return effects.check(
        commentStart,
        html.tokenize.call(this, effects, ok, nok),
        nok
      )
    }
  }
}
