import { describeHiddenCounts, formatValue, markdownReport, preview, SUGGESTIONS, writePatch } from '../core';
import type { Comparison, Place } from '../core';
import {
  OutdatedError,
  type Outcome,
  type Params,
  type Result,
  type ResultRequests,
} from '../protocol/worker-messages';
import { causesOf } from './causes/causes';
import { markersOf } from './markers';
import { differenceAt, neighbour } from './navigation';
import { Places } from './places';
import { rulesAround } from './rules-around';
import { isMissingMember, take } from './take';
import { Tree } from './tree/tree';
import { detailsOf } from './view/details';
import { Outline } from './view/outline';
import { pageOf } from './view/page';

const USUAL_COLUMNS = 80;
const READABLE = { multiline: true, indent: '', step: '  ', lineBreak: '\n', space: ' ' };

/** Answers every question about one result. */
export class ResultService implements ResultRequests {
  private readonly places: Places;
  private readonly tree: Tree;
  private outline: Outline | undefined;
  /** What it was made from. The extension may ask for a layout before the view does. */
  private outlineBasis: string | undefined;

  constructor(readonly comparison: Comparison) {
    this.places = new Places(comparison);
    this.tree = new Tree(this.places);
  }

  outcome(): Outcome {
    const { differences, counts, hidden, notices } = this.comparison;
    const removals = differences.filter((place) => place.kind === 'removed');
    return {
      summary: {
        version: this.places.version,
        total: differences.length,
        counts,
        hidden: describeHiddenCounts(hidden),
        notices,
        missingMembers: removals.filter((place) => isMissingMember(this.comparison, place)).length,
      },
      markers: { left: markersOf(this.places, 'left'), right: markersOf(this.places, 'right') },
    };
  }

  layout({ options, columns = USUAL_COLUMNS }: Params<'layout'>): Result<'layout'> {
    const basis = JSON.stringify([options, columns, this.places.explanation.known !== undefined]);
    if (basis !== this.outlineBasis) {
      [this.outline, this.outlineBasis] = [new Outline(this.places, options, columns), basis];
    }
    const outline = this.laidOut();
    const { rowCount, matching } = outline;
    const lineDigits = String(Math.max(this.comparison.left.lines.count, this.comparison.right.lines.count)).length;
    return { version: this.places.version, rowCount, lineDigits, matching, ruler: outline.ruler() };
  }

  locate({ keys }: Params<'locate'>): Result<'locate'> {
    return keys.map((key) => this.laidOut().rowOfKey(key));
  }

  page({ from, count, columns }: Params<'page'>): Result<'page'> {
    return pageOf(this.laidOut(), from, count, columns);
  }

  step({ from, direction }: Params<'step'>): Result<'step'> {
    return this.laidOut().step(from, direction);
  }

  keysTo({ ref }: Params<'keysTo'>): Result<'keysTo'> {
    const chain: Place[] = [];
    const chosen = this.places.resolve(ref);
    for (let place = this.outline?.filter.sharedRename(chosen)?.place ?? chosen; place.parent; place = place.parent) {
      chain.push(place);
    }
    const keys = ['$'];
    for (const place of chain.reverse()) keys.push(keys.at(-1) + this.places.keyStep(place));
    return keys;
  }

  details({ ref }: Params<'details'>): Result<'details'> {
    return detailsOf(this.comparison, this.places.resolve(ref));
  }

  isHidden({ ref }: Params<'isHidden'>): Result<'isHidden'> {
    const { excuse, count } = this.places.resolve(ref);
    return excuse !== undefined && count === 0;
  }

  causes(): Result<'causes'> {
    return causesOf(this.places);
  }

  checkNoise({ version }: Params<'checkNoise'>): Result<'checkNoise'> {
    if (version !== this.places.version) throw new OutdatedError();
    return this.places.explanation.checkNoise();
  }

  noiseRules({ cause }: Params<'noiseRules'>): Result<'noiseRules'> {
    return this.places.explanation.noiseRules(cause);
  }

  orderRules({ ref }: Params<'orderRules'>): Result<'orderRules'> {
    return this.places.explanation.orderRules(this.places.resolve(ref));
  }

  treeChildren(params: Params<'treeChildren'>): Result<'treeChildren'> {
    return this.tree.children(params);
  }

  treePath(params: Params<'treePath'>): Result<'treePath'> {
    return this.tree.pathTo(params);
  }

  inspect({ ref }: Params<'inspect'>): Result<'inspect'> {
    return this.places.info(this.places.resolve(ref));
  }

  differenceAt({ side, position }: Params<'differenceAt'>): Result<'differenceAt'> {
    const place = differenceAt(this.places, side, this.comparison[side].lines.offsetOf(position));
    return place && this.places.info(place);
  }

  neighbour({ side, position, direction }: Params<'neighbour'>): Result<'neighbour'> {
    const place = neighbour(this.places, side, this.comparison[side].lines.offsetOf(position), direction);
    return place && this.places.info(place);
  }

  value({ ref, side, limit }: Params<'value'>): Result<'value'> {
    const document = this.comparison[side];
    const node = this.places.resolve(ref)[side];
    if (limit === undefined) return document.source(node);
    return document.end[node] - document.start[node] > limit
      ? preview(document, node, limit)
      : formatValue(document, node, READABLE);
  }

  suggest({ ref, suggestion }: Params<'suggest'>): Result<'suggest'> {
    return SUGGESTIONS[suggestion](this.comparison, this.places.resolve(ref));
  }

  fitting({ ref }: Params<'fitting'>): Result<'fitting'> {
    return this.places.fittingAt(this.places.resolve(ref));
  }

  rulesAround({ ref }: Params<'rulesAround'>): Result<'rulesAround'> {
    return rulesAround(this.comparison, this.places.resolve(ref));
  }

  take(params: Params<'take'>): Result<'take'> {
    return take(this.places, params);
  }

  report({ format, names }: Params<'report'>): Result<'report'> {
    if (format === 'markdown') return markdownReport(this.comparison, names, this.places.explanation.summary);
    let patch = '';
    writePatch(this.comparison, (text) => (patch += text));
    return patch;
  }

  private laidOut(): Outline {
    if (!this.outline) throw new OutdatedError();
    return this.outline;
  }
}
