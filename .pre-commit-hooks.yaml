- id: json-structural-diff
  name: JSON baselines
  description: Compares every file that has a baseline in .structuraldiff.json with it.
  language: node
  entry: json-structural-diff --check
  # A change to a baseline or to the rules can break files that the commit does not touch.
  pass_filenames: false
  always_run: true
