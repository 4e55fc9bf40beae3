import type {Locate} from '../locate.js'
import type {Problem} from '../problems/problem.js'
import {applyStyles} from '../style/apply-styles.js'
import type {Styling} from '../style/style-options.js'
import type {Element} from './element.js'

/** Turns the packed styles of a block's elements into `style` properties. */
export function styleLayout(
  table: Element,
  styling: Styling,
  locate: Locate
): Problem[] {
  return applyStyles<Element>(
    {...table, children: [table]},
    {
      childrenOf: ({children}) => children,
      nameOf: ({name}) => name,
      placeOf: ({start, end}) => locate(start, end),
      propertiesOf: ({properties}) => properties,
      setProperties(element, properties) {
        element.properties = properties
      }
    },
    styling
  )
}
