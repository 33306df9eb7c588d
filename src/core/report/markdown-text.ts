// All text from documents and file names stands in code, where Markdown has no effect.

import { printable } from '../text/printable';

export function code(text: string): string {
  const ticks = backticksBeyond(text, 1);
  const padding = ticks.length > 1 ? ' ' : '';
  return ticks + padding + printable(text) + padding + ticks;
}

export function fenced(language: string, lines: string[]): string {
  const body = lines.join('\n');
  const fence = backticksBeyond(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}

/** Joins the blocks that are there. */
export function paragraphs(blocks: (string | false)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

function backticksBeyond(text: string, fewest: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), fewest));
}
