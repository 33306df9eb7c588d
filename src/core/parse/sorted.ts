/** How many of the first `count` rising `values` are less than `limit`. */
export function countBelow(values: ArrayLike<number>, limit: number, count = values.length): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
