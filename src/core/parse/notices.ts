// What the reader met in a document.

import type { JsonDocument } from './document';
import { NONE } from './node-table';
import { clip, listed, type Notice } from './notice';
import type { Side } from './side';
import { codePoint } from './syntax-errors';
import { keySpan } from './trivia';

export function readingNotices(document: JsonDocument, side: Side): Notice[] {
  const { duplicates, firstNonFinite, firstOddSpace, fenced, singleRecord } = document.oddities;
  const notices = listed(
    [...duplicates.keys()].sort((a, b) => a - b),
    'duplicate-key',
    side,
    'duplicate keys',
    (member) => ({
      message: `The key ${clip(JSON.stringify(document.name(member)))} appears again later in its object; the last one counts.`,
      ...document.lines.positionOf(keySpan(document, member).start),
    }),
  );
  if (firstNonFinite !== NONE) {
    const message = `${document.source(firstNonFinite)} is not JSON. NaN and infinities are read as numbers that equal only themselves.`;
    notices.push({
      code: 'non-finite-number',
      message,
      side,
      ...document.lines.positionOf(document.start[firstNonFinite]),
    });
  }
  if (firstOddSpace !== NONE) {
    const message = `The character ${codePoint(document.text[firstOddSpace])} is not JSON. No-break and zero-width spaces between tokens are read as white space.`;
    notices.push({ code: 'odd-space', message, side, ...document.lines.positionOf(firstOddSpace) });
  }
  if (singleRecord) {
    const message = 'The value is read as a list of one record, since the other side is JSON Lines.';
    notices.push({ code: 'single-record', message, side });
  }
  if (fenced) {
    notices.push({ code: 'code-fence', message: 'The Markdown code fence around the JSON was left out.', side });
  }
  if (document.nodeCount === 1) {
    notices.push({ code: 'no-records', message: 'The file is empty, and is read as a list of no records.', side });
  }
  return notices;
}
