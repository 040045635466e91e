/** An immutable stack. Rows share their tails, so taking a column off a matrix copies no cell. */
export type List<Item> = { readonly head: Item; readonly tail: List<Item> } | undefined;

export function toArray<Item>(list: List<Item>): Item[] {
  const items: Item[] = [];
  for (let node = list; node; node = node.tail) items.push(node.head);
  return items;
}

/** Puts `items` in front of `tail`, in their order. */
export function prepend<Item>(items: readonly Item[], tail: List<Item>): List<Item> {
  let list = tail;
  for (let index = items.length - 1; index >= 0; index--) list = { head: items[index] as Item, tail: list };
  return list;
}
