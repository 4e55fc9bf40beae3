- name: Saw
  url: https://saw.example/a b
  ok: true
  n: 1
  note: Goes in {1 + 1}/out, *or* <kbd>K</kbd>
- name: C#
  url: /c
  ok: false
  n: 2
  note: <span title="t">cp</span> `a|b`
