const FEWEST_FOR_RADIX = 256;
const RADIX_BITS = 11;
const MASK = (1 << RADIX_BITS) - 1;

/** Sorts `items` in place by `values[item]`, keeping ties in order. */
export function sortByValue(items: Int32Array, values: Float64Array): void {
  if (items.length < 2) return;
  if (items.length < FEWEST_FOR_RADIX) items.sort((a, b) => values[a] - values[b]);
  else radixSort(items, values);
}

/** Calling a comparator costs several times as much as these passes over the bits of the doubles. */
function radixSort(items: Int32Array, values: Float64Array): void {
  const { length } = items;
  const [low, high] = [new Int32Array(length), new Int32Array(length)];
  const bits = new DataView(new ArrayBuffer(8));
  let order = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    bits.setFloat64(0, values[items[i]]);
    // Flipped so that the bits, read unsigned, rise with the value.
    const negative = bits.getInt32(0) >> 31;
    high[i] = bits.getInt32(0) ^ (negative | 0x80000000);
    low[i] = bits.getInt32(4) ^ negative;
    order[i] = i;
  }
  let spare = new Int32Array(length);
  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += RADIX_BITS) {
      distribute(order, spare, words, shift);
      [order, spare] = [spare, order];
    }
  }
  for (let i = 0; i < length; i++) spare[i] = items[order[i]];
  items.set(spare);
}

function distribute(from: Int32Array, to: Int32Array, words: Int32Array, shift: number): void {
  const starts = new Int32Array(MASK + 2);
  for (let i = 0; i < words.length; i++) starts[((words[i] >>> shift) & MASK) + 1]++;
  for (let digit = 0; digit <= MASK; digit++) starts[digit + 1] += starts[digit];
  for (let i = 0; i < from.length; i++) to[starts[(words[from[i]] >>> shift) & MASK]++] = from[i];
}
