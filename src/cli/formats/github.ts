// Workflow commands, which GitHub Actions turns into annotations on the files of a pull request.

import { relative, resolve } from 'node:path';
import { describeCounts, describeDifference, NONE, printable } from '../../core';
import type { Comparison, Place, Side, Write } from '../../core';
import { withSlashes } from '../paths';
import type { Location } from '../trouble';
import { ownNotices, type Format, type PairOptions } from './format';

export const GITHUB: Format = {
  pair(comparison, write, options) {
    writeAnnotations(comparison, write, options);
    write(`${describeCounts(comparison.counts)}.\n`);
  },
  set: {
    entry: writeAnnotations,
    begin: (write) => ({
      write,
      compared: () => {},
      failed: (_, { message, location }) => write(annotation('error', message, location)),
      end(totals, notices) {
        for (const notice of notices) write(annotation('warning', notice));
        write(`${totals.describe()}.\n`);
      },
    }),
  },
};

function writeAnnotations(comparison: Comparison, write: Write, options: PairOptions): void {
  const { entry, subject } = options;
  const files = { ...options.names, right: entry?.file ?? entry?.path ?? subject ?? options.names.right };
  for (const place of comparison.differences) {
    write(annotation('error', describeDifference(comparison, place), locate(comparison, place, files)));
  }
  for (const { side, line, column, message } of ownNotices(comparison, options)) {
    const position = line === undefined ? undefined : { line, column: column! };
    write(annotation('warning', message, side && { file: files[side], position }));
  }
}

/** As in the editor, a difference is marked in the right file, and a removal at its container there. */
function locate({ right }: Comparison, place: Place, files: Record<Side, string>): Location {
  const node = place.node('right') === NONE ? (place.parent?.right ?? NONE) : place.right;
  return { file: files.right, position: node === NONE ? undefined : right.lines.positionOf(right.start[node]) };
}

function annotation(level: 'error' | 'warning', message: string, location?: Location): string {
  const properties = {
    file: location && fromWorkspace(location.file),
    line: location?.position?.line,
    col: location?.position?.column,
    title: 'Structural diff',
  };
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  const list = given.map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${list.join(',')}::${escape(message, /%/g)}\n`;
}

function escape(text: string, reserved: RegExp): string {
  return printable(text.replace(reserved, encodeURIComponent));
}

/** GitHub wants paths from the top of the checkout, whichever folder the step runs in. */
function fromWorkspace(file: string): string {
  return withSlashes(relative(process.env.GITHUB_WORKSPACE ?? '', resolve(file)));
}
