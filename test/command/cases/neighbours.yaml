- name: definitions that markdownlint would delete
  run: convert p.md --to block --write
  files:
    {p.md: "|a|\n|-|\n|[x] [y] [z]|\n\nSee [z].\n\n[z]: /z\n[x]: /x\n[y]: /y\n"}
  says: '^p\.md:8:1: .*`\[x\]` and 1 more.*MD053'
- name: and a page that keeps it from that
  run: convert p.md --to block --write
  files:
    {
      p.md: "<!-- markdownlint-disable-file MD053 -->\n\n|a|\n|-|\n|[x]|\n\n[x]: /x\n"
    }
  has: ['yaml:table']
