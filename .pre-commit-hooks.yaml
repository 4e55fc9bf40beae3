# A data file can change while its page does not, so both hooks look at every page.
# Without `stages`, a hook would also run after a checkout, and rewrite pages there.
- id: table-block-sync
  name: Bring tables up to date with their data files
  entry: table-block sync
  args: [.]
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
- id: table-block-check
  name: Check table blocks
  entry: table-block check
  args: [.]
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-commit, pre-merge-commit, pre-push, manual]
