/** Rust's bracketed lists, around parts that are text already. Types, patterns and values share them. */

/** One element needs a comma after it, or the brackets would only group. */
export function printTuple(elements: readonly string[]): string {
  return `(${elements.join(', ')}${elements.length === 1 && elements[0] !== '..' ? ',' : ''})`;
}

export function printSlice(elements: readonly string[]): string {
  return `[${elements.join(', ')}]`;
}

/** Each field is written `name: part`. With `rest`, a `..` stands for the others. */
export function printStruct(path: string, fields: readonly string[], rest: boolean): string {
  return `${path} { ${(rest ? [...fields, '..'] : fields).join(', ')} }`;
}
