/** The length of the start that two texts share. */
export function firstDifference(a: string, b: string): number {
  // Comparing whole stretches is many times quicker than comparing characters.
  let [low, high] = [0, Math.min(a.length, b.length)];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (a.slice(low, middle) === b.slice(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
