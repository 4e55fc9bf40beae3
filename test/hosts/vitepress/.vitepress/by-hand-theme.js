import 'rehype-table-block/base.css'
import enhanceTables from 'rehype-table-block/client'
import {onContentUpdated} from 'vitepress'
import DefaultTheme from 'vitepress/theme'

export default {
  extends: DefaultTheme,
  setup() {
    onContentUpdated(() => enhanceTables())
  }
}
