tool: {name: Tool, width: 200, rowHeader: true}
note: {name: Note, width: 30%, cellStyles: {textAlign: center, verticalAlign: top}}
---
- tool: Saw
  note: |
    - [x] sharpened
    - [ ] oiled
- tool: {value: Awl, styles: {width: 90}}
  note: {small: 4, large: 2}
