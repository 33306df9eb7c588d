// Which of a field's changed numbers only drifted.

import type { Movement } from '../amounts/movement';
import { bulkOf, type Bulk } from '../amounts/tiers';
import type { Selection } from '../amounts/tolerated';
import type { Population } from '../fields/census';
import { isMost, MANY } from './noise';

/** Shares of a number's size, from what doubles lose up to the most that drift can be. */
export const LAST_DIGITS = 1e-12;
const ROUNDING = 1e-9;
export const TINY = 1e-4;
const SLIGHT = 1e-3;
const WIDEST = 0.1;
/** A cent is an edit, whatever the price. */
export const LESS_THAN_A_CENT = 0.005;
export const FEWEST = 3;
const FEWEST_TINY = 20;
/** Unless it is slight, drift goes both ways. A rise in every price does not. */
const LEAST_SHARE_EACH_WAY = 0.15;
/** Among no more numbers than this, absolute drift may pass for relative, and the reverse. */
const MOST_IN_DOUBT = 64;

interface Setting {
  population: Population;
  /** How far the numbers of other fields drifted. */
  known: number;
  areIds: boolean;
}

export function driftAmong(movement: Movement, setting: Setting): Selection | undefined {
  const { isRelative, size } = movement.scale();
  const likely = bulkBy(movement, isRelative && setting.known === 0, size, setting);
  const count = movement.places.length;
  if (!likely || likely.count === count || count > MOST_IN_DOUBT) return likely;
  const other = bulkBy(movement, !likely.isRelative, size, setting);
  if (!other || other.count <= likely.count) return likely;
  const isTiny = (amount: number, at: number): boolean =>
    amount > other.bound || movement.distance(at) <= Math.min(TINY * movement.size(at), LESS_THAN_A_CENT);
  return other.amounts.every(isTiny) ? other : likely;
}

function bulkBy(
  movement: Movement,
  isRelative: boolean,
  size: number,
  setting: Setting,
): (Selection & Bulk) | undefined {
  const unit = isRelative ? 1 : size;
  const amounts = movement.amounts(isRelative);
  const isDrift = ({ count, bound }: Bulk): boolean => {
    const share = bound / unit;
    const touchesMost = isMost(count, setting.population);
    const fillsField = touchesMost && count >= MANY;
    const isLikeOthers = fillsField && bound <= Math.max(setting.known, ROUNDING);
    if (count < FEWEST || (share > (touchesMost ? WIDEST : TINY) && !isLikeOthers)) return false;
    const { rises, integers, least, most } = tally(movement, amounts, bound);
    if (integers < count) {
      if (share <= ROUNDING || (touchesMost && most <= ROUNDING)) return true;
      if (share <= TINY && most < LESS_THAN_A_CENT && (touchesMost || count >= FEWEST_TINY)) return true;
      if (share <= SLIGHT && fillsField && most > 2 * least) return true;
    }
    return fillsField && Math.min(rises, count - rises) >= LEAST_SHARE_EACH_WAY * count && !setting.areIds;
  };
  const bulk = bulkOf(amounts, isDrift, LAST_DIGITS * unit);
  return bulk && { ...bulk, movement, amounts, isRelative };
}

function tally(
  movement: Movement,
  amounts: Float64Array,
  bound: number,
): Record<'rises' | 'integers' | 'least' | 'most', number> {
  const { from, to } = movement;
  let [rises, integers, least, most] = [0, 0, Infinity, 0];
  for (let at = 0; at < amounts.length; at++) {
    if (amounts[at] > bound) continue;
    const distance = Math.abs(to[at] - from[at]);
    if (to[at] > from[at]) rises++;
    if (Math.floor(from[at]) === from[at] && Math.floor(to[at]) === to[at]) integers++;
    if (distance < least) least = distance;
    if (distance > most) most = distance;
  }
  return { rises, integers, least, most };
}
