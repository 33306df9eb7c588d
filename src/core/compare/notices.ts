// The notices of a comparison: the reader's, and those about rules that do not do what they seem to.

import { clip, listed, type Notice } from '../parse/notice';
import { readingNotices } from '../parse/notices';
import { SIDES, type Side } from '../parse/side';
import { nearest } from '../rules/nearest';
import { pathMeantBy } from '../rules/pattern';
import { rootScope } from '../rules/scope';
import { Survey } from './survey';
import { Equality } from './verdict/equality';

const BUDGET =
  'The search for the closest pairs reached its step limit. The verdict is exact, but the list may be longer than it need be.';

/** Looking for a misspelled key among more than this many is not worth the time. */
const MOST_KEYS_TRIED = 2000;

export function noticesFor(equality: Equality, hitBudget: boolean): Notice[] {
  const notices = Survey.isNeeded(equality.root)
    ? withNoticesOnRules(equality)
    : readingNotices(equality.left.document, 'left').concat(readingNotices(equality.right.document, 'right'));
  if (hitBudget) notices.push({ code: 'budget', message: BUDGET });
  return notices;
}

function withNoticesOnRules(equality: Equality): Notice[] {
  const survey = new Survey(equality);
  const notices = SIDES.flatMap((side) => [
    ...readingNotices(equality[side].document, side),
    ...sharedIdentities(equality, survey, side),
  ]);
  for (const text of new Set([...survey.unused].map((pattern) => pattern.text!))) {
    const message = `The pattern "${text}" selects nothing in either document.${adviceOnPattern(equality, text)}`;
    notices.push({ code: 'unused-pattern', message });
  }
  for (const [rule, isFound] of survey.identityFound) {
    if (!isFound) notices.push({ code: 'unused-identity', message: unusedIdentity(equality, rule) });
  }
  if (survey.zoneless) {
    const { side, node } = survey.zoneless;
    const { document } = equality[side];
    const message = `timeTolerance does not apply to timestamps without a zone, such as ${document.source(node)}; they are compared as text. The mask "timestamp" hides them.`;
    notices.push({ code: 'no-time-zone', message, side, ...document.lines.positionOf(document.start[node]) });
  }
  return notices;
}

function sharedIdentities(equality: Equality, survey: Survey, side: Side): Notice[] {
  const operand = equality[side];
  const { document } = operand;
  return listed(survey.shared[side], 'shared-identity', side, 'shared identities', ({ element, scope }) => {
    const parts = scope.matchBy.map(
      (path) => `${path.join('.') || '$'}=${clip(document.source(operand.nodeAt(element, path)))}`,
    );
    return {
      message: `Several elements share the identity ${parts.join(', ')}; they are paired by content.`,
      ...document.lines.positionOf(document.start[element]),
    };
  });
}

/** `a.b` is one key. Of the paths that it may have meant, this names one that selects something if there is one. */
function adviceOnPattern({ left, right }: Equality, text: string): string {
  const fromRoot = pathMeantBy(text);
  if (fromRoot === undefined) return '';
  const paths = [fromRoot, fromRoot.replace(/^\$\.*/, '$$..')];
  const probe = rootScope({ overrides: paths.map((path) => ({ path })) });
  const unused = [...new Survey(new Equality(left.document, right.document, probe)).unused];
  const meant = paths.find((path) => !unused.some((pattern) => pattern.text === path)) ?? fromRoot;
  return ` It is read as one key; did you mean the path "${meant}"?`;
}

function unusedIdentity({ left, right }: Equality, rule: string): string {
  const members = JSON.parse(rule) as string[];
  const keys = [...left.document.keys.names, ...right.document.keys.names].slice(0, MOST_KEYS_TRIED);
  const unknown = members.find((member) => !member.startsWith('$') && left.keys.find(member) < 0);
  const meant = unknown && (pathMeantBy(unknown) ?? nearest(unknown, keys));
  const advice = meant ? ` Did you mean "${meant}"?` : '';
  const identity = members.map((member) => `"${member}"`).join(' and ');
  return `matchBy finds no element with ${identity} in an array that it could pair.${advice}`;
}
