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

/** Whether an edit has left a text as it was from this offset to its end. */
export function keepsEnd(before: string, after: string, from: number): boolean {
  const moved = from + after.length - before.length;
  return moved >= 0 && after.slice(moved) === before.slice(from);
}
