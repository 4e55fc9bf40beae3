- name: the inputs of an action
  words: |
    src=action.yml path=inputs
    headers:
      $key: {name: Input, template: "`{$key}`"}
      description: Description
      required: {name: Needed, map: {true: "**yes**", false: "no"}, default: "no"}
      default: {name: Default, template: "`{default}`", default: none}
  files:
    action.yml: |
      name: Sharpen
      inputs:
        blade:
          description: >
            Which blade
            to take.
          required: true
        grit:
          description: From `80` to `400` # as on the paper
          default: 1.10
  rows:
    - [Input, Description, Needed, Default]
    - [<code>blade</code>, Which blade to take., <strong>yes</strong>, none]
    - [
        <code>grit</code>,
        From <code>80</code> to <code>400</code>,
        'no',
        <code>1.10</code>
      ]
  lacks: [<table]
- name: a flat mapping
  words: |
    src=package.json path=scripts
    headers: {$key: Script, $value: {name: Runs, template: "`{$value}`"}}
  files:
    {
      package.json: '{"name": "x", "scripts": {"build": "tsc | tee `date`", "test": "uvu *.js"}}'
    }
  rows:
    [
      [Script, Runs],
      [build, '<code>tsc | tee `date`</code>'],
      [test, <code>uvu *.js</code>]
    ]
- name: values are content, not syntax
  words: |
    src=d.json
    headers:
      name: {name: Name, template: "[{name}]({site.url})", markdown: false}
  files: {d.json: '[{"name": "a]*b* {site.url}", "site": {"url": "/x (1)"}}]'}
  rows: [[Name], ['<a href="/x%20(1)">a]*b* {site.url}</a>']]
- name: lists of one, joined
  words: |
    src=d.yml
    headers:
      name: Name
      os: {name: Runs on, template: "`{os}`", join: ", "}
  files:
    {
      d.yml: "- {name: Saw, os: [linux]}\n- {name: Awl, os: [linux, mac]}\n- {name: Axe, os: []}\n"
    }
  rows:
    [
      [Name, Runs on],
      [Saw, <code>linux</code>],
      [Awl, '<code>linux</code>, <code>mac</code>'],
      [Axe, '']
    ]
- name: picked and ordered, from TOML
  words: |
    src=d.toml path=tool sortBy=-since
    where: {kind: saw}
    headers: {name: Name, since: Since}
  files:
    {
      d.toml: "[[tool]]\nname = 'Rip'\nkind = 'saw'\nsince = '1.9.0'\n\n[[tool]]\nname = 'Awl'\nkind = 'pin'\nsince = '3.0.0'\n\n[[tool]]\nname = 'Bow'\nkind = 'saw'\nsince = '1.10.0'\n"
    }
  rows: [[Name, Since], [Bow, 1.10.0], [Rip, 1.9.0]]
- name: an index of pages, from their front matter
  words: |
    src=decisions/*.md
    headers:
      title: {name: Decision, template: "[{title}]({$file})"}
      status: Status
  files:
    decisions/2-oil.md: "---\ntitle: Oil the blades\nstatus: open\n---\n\nText.\n"
    decisions/10-dry.md: "---\ntitle: Dry the wood\nstatus: done\n---\n"
  rows:
    - [Decision, Status]
    - [<a href="decisions/2-oil.md">Oil the blades</a>, open]
    - [<a href="decisions/10-dry.md">Dry the wood</a>, done]
- name: a comparison, transposed
  words: |
    src=d.yml transpose to=table
    headers:
      name: Saw
      cord: {name: Cordless, map: {true: ✓, false: ✗}}
      kg: Weight
  files:
    {
      d.yml: "- {name: Rip, cord: true, kg: 2}\n- {name: Bow, cord: false, kg: 1}\n"
    }
  rows: [[Saw, Rip, Bow], [Cordless, ✓, ✗], [Weight, '2', '1']]
- name: as a block, for a site
  words: |
    src=d.json path=tools to=block sortable
    headers: {name: Name}
  files: {d.json: '{"tools": [{"name": "Saw", "secret": "hidden"}]}'}
  rows: [[Name], [Saw]]
  has: ['yaml:table']
  lacks: [hidden]
- name: a path that leads nowhere
  words: src=d.json path=tool
  files: {d.json: '{"tools": [{"a": 1}]}'}
  refused: true
  says: tools
- name: a template with a key that no record has
  words: |
    src=d.json
    headers: {name: {name: Name, template: "[{name}]({link})"}}
  files: {d.json: '[{"name": "Saw", "url": "/saw"}]'}
  says: link
- name: rules, placed in the data file
  words: |
    src=d.yml
    headers:
      name: {name: Name, unique: true}
      kind: {name: Kind, oneOf: [saw, pin]}
  files: {d.yml: "- name: Rip\n  kind: saw\n- name: Rip\n  kind: sow\n"}
  says: d\.yml:3[^]*d\.yml:4
- name: the same options in a fence
  run: check p.md
  files:
    p.md: |
      ```yaml:table sortBy=name
      name: {name: Name, template: "[{name}]({url})", required: true}
      ok: {name: Tested, map: {true: ✓}, default: ✗}
      ---
      - {name: Saw, url: /saw, ok: true}
      - {name: Awl, url: /awl}
      ```
  rows:
    [[Name, Tested], [<a href="/awl">Awl</a>, ✗], [<a href="/saw">Saw</a>, ✓]]
