// What the other layers use of the engine. None of it is public: that is src/library.
// Read two documents, make a Comparison, and hand it to a report:
//
//   const comparison = new Comparison(readDocument(left), readDocument(right), validateRules(rules));
//   writeJsonReport(comparison, write);

export { decodeText, platformEncoding, type Decoder, type Encoding } from './parse/decode';
export { absentDocument, type JsonDocument } from './parse/document';
export { InputError, type InputErrorCode } from './parse/input-error';
export { checkSize, DEPTH_FOR_DEFAULT_STACK, STACK_MEGABYTES } from './parse/limits';
export type { Position } from './parse/lines';
export { Kind, KIND_NAMES, NONE } from './parse/node-table';
export { readDocument } from './parse/reader';
export { CONFLICT_MARKER } from './parse/syntax-errors';
export { keySpan, type Span } from './parse/trivia';

export { RULE_NAMES, RULES } from './rules/catalogue';
export type { Schema } from './rules/json-schema';
export { MASK_FORMS } from './rules/masks';
export { addsUp, ruleLines, spellValue } from './rules/rule-lines';
export { nearest } from './rules/nearest';
export { mergeRules, readsInsideStrings, RulesError, type RuleName, type Rules, type ValueRules } from './rules/rules';
export { entriesFor, literalGlob, parseRulesFile, RULES_FILE_NAME, rulesOf } from './rules/rules-file';
export type { RulesFile, RulesFileFault } from './rules/rules-file';
export { RULE_SCHEMAS } from './rules/schema';
export { validateRules } from './rules/validate';

export { Slot, type Alignment } from './compare/presentation/alignment';
export { Comparison } from './compare/comparison';
export type { Notice } from './parse/notice';
export { DIFFERENCE_KINDS, otherSide, SIDES, type DifferenceKind, type Place, type Side } from './compare/place';

export { withBaseline, withIgnoreValues, withRules } from './edit/rules-text';
export { formatValue } from './edit/format';
export { withLayer } from './edit/own-rules';
export { differencesToTake } from './edit/taken';
export { canTake, takeEdits } from './edit/take';

export { deltaOf } from './report/delta';
export {
  describeChange,
  describeCounts,
  describeDifference,
  describeExcused,
  describeHidden,
  describeHiddenCounts,
  describeNotice,
  EXCUSE_PHRASES,
  KIND_MARKS,
} from './report/describe';
export { ENTRY_MARGIN, writeJsonReport, type JsonOptions, type Write } from './report/json';
export { writePatch } from './report/patch';
export {
  displayPath,
  embeddingOf,
  identityLabel,
  keyOf,
  pathStep,
  patternOf,
  pointerOf,
  presentSide,
} from './report/paths';
export { excerpt, preview } from './report/preview';
export { FITTING_TITLES, fittingRule, type Fitting, type FittingRule } from './report/fitting-rules';
export { SUGGESTIONS, type Suggestion } from './report/suggestions';
export { nameLabel, namedPath, recordName } from './report/names';
export { contrastAt, describeRest, shortValue } from './report/one-line';

export { formatCount, plural } from './text/counts';
export { contrast } from './text/contrast';
export { holdsJson } from './text/formatted-json';
export { boundaryFrom, graphemeEnd } from './text/graphemes';
export { asLine, editsIn, lineDiff, linePieces, nearChanges, type LinePair } from './text/line-diff';
export { spellingOf, textOf, type Edit, type Piece } from './text/pieces';
export { inQuotes, printable } from './text/printable';
export { advance, fitsIn, retreat, widthOf } from './text/width';
export { wordStart } from './text/words';

export { baselineOf, GIT_PREFIX, type Baseline } from './sets/baseline';
export { layersOf } from './sets/file-rules';
export { Blobs } from './sets/git/blobs';
export { storedChanges, workingChanges, type GitChange } from './sets/git/changes';
export { GitError, LINK_MODE, topFolder, type Git, type StoredFile } from './sets/git/git';
export { filesIn, rangeNamed, revisionNamed, type Revision } from './sets/git/revisions';
export { MarkdownSetReport } from './sets/markdown';
export { belongsInSet, hasJsonName, isSkippedFolder, type Governed } from './sets/members';
export { byPath, pairByPath, type PathPair } from './sets/pairs';
export { countsOf, FAILED_FILE, statusOf, Totals, type FileCounts } from './sets/totals';

export { checkProposals, type Advice, type CheckedRules } from './summary/advice/check';
export type { Facing, Group, GroupKind, Summary } from './summary/group';
export { briefReport } from './summary/reports/brief';
export { jsonSummary } from './summary/reports/json';
export { markdownReport, markdownSection } from './summary/reports/markdown';
export { suggestedRulesFile } from './summary/reports/rules-file';
export { sentenceText, type Sentence } from './summary/sentence';
export { summarize } from './summary/summary';
