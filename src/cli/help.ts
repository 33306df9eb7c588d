import { ruleFlagsHelp } from './rule-flags';

export const HELP = `Usage: json-structural-diff LEFT RIGHT [options]
       json-structural-diff --git REV [PATH...] [options]
       json-structural-diff --check [PATH...] [options]

Shows what really differs between two JSON, JSONC or JSON Lines documents.
LEFT is the old or expected side. Either may be - for standard input,
or /dev/null for no file. Two folders are compared file by file.

Many files:
  --git REV                 what changed since REV, or in A..B or A...B
  --check                   every file that has a baseline, with it
  --git-driver              act as an external diff for git

Rules (these win over the rules file):
${ruleFlagsHelp()}

Input and output:
  --rules FILE              use FILE, not the nearest .structuraldiff.json
  --path PATH               find the rules as if comparing the file at PATH
  --encoding NAME           for a file that is neither UTF-8 nor UTF-16
  --format FORMAT           text (default), json, markdown, github
                            (annotations), patch (RFC 6902), or rules
                            (a rules file that hides the noise)
  --summary                 group the differences by their causes, which is
                            the default for text on a terminal and markdown
  --no-summary              one line for each difference
  --show-hidden             also list what the rules hid
  -h, --help                show this text
  --version                 show the version

Exit status: 0 equal, 1 different, 2 trouble.

Examples:
  json-structural-diff old.json new.json --ignore updatedAt --tolerance 0.001
  curl -s "$API/users" | json-structural-diff expected.json - --subset
  json-structural-diff locales/en.json locales/de.json --ignore-values
  json-structural-diff a.json b.json --arrays ordered --format patch
  json-structural-diff a.json b.json --format rules > noise.jsonc
  json-structural-diff --git origin/main...HEAD --format markdown
`;
