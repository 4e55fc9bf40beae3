import assert from 'node:assert/strict'
import {test} from 'uvu'
import {createCompare} from '../packages/table-block/dist/sort/compare-values.js'

/** By language and kind, columns in their right order. */
const orders = {
  'en auto': [
    '-10|−2|(1)|.5|+1|2|10|1,200|1e4',
    '-$5|$-1|$2.50|US$ 9|€10|£1,000.25',
    '2.25%|2.5 %|10%',
    '999 B|1 kB|1 KiB|900 MB|1.2 GB|1 TB',
    '2.25 kg|2.5 kg|10 kg',
    '1.10|1.9',
    '2023-12-31|2024-01|2024-01-02T10:00+05:00|2024-01-02 09:00',
    'v1.9|v1.10-beta.2|v1.10-beta.10|v1.10|v1.10.1|2.0',
    '1.2.3|1.10.0',
    'ähnlich|Apple|Item 2|item 10|Zebra',
    '10 apples|11 Äpfel|many'
  ],
  'de auto': ['0,25|0,5|2 €|999,99 €|1.200|1.200.000', '2.25|2.5|3000.0'],
  'fr auto': ['9,5|1 200,5|12 000'],
  'en-IN auto': ['99,999|1,00,000'],
  'sv auto': ['Zebra|ähnlich'],
  'en version': ['1.9|1.10|next'],
  'en number': ['about 2.25|2.5 or more|10 lb.|unknown'],
  'en text': ['10|9']
}

for (const [setting, columns] of Object.entries(orders)) {
  for (const column of columns) {
    test(`${setting}: ${column}`, () => {
      const [lang, kind] = setting.split(' ')
      const texts = column.split('|')
      assert.deepEqual(
        texts.toReversed().toSorted(createCompare(texts, kind, lang)),
        texts
      )
    })
  }
}

test.run()
