/** Large matches, of the shapes that generated code has. Each lacks a case, so rustc too stops after checking it. */

export function sequence(length: number, make: (index: number) => string): string[] {
  return Array.from({ length: Math.round(length) }, (_, index) => make(index));
}

export function crate(declaration: string, type: string, patterns: readonly string[]): string {
  const arms = patterns.map((pattern) => `        ${pattern} => {}`);
  return [declaration, `pub fn f(x: ${type}) {`, '    match x {', ...arms, '    }', '}', ''].join('\n');
}

function operations(count: number): string {
  return `pub enum Op { ${sequence(count, (index) => `V${index}`).join(', ')} }`;
}

/** The shapes whose cost should grow in step with their size. */
export const SCALING: Record<string, (scale: number) => string> = {
  variants: (scale) =>
    crate(
      operations(4000 * scale),
      'Op',
      sequence(4000 * scale - 1, (n) => `Op::V${n}`),
    ),
  pairs: (scale) =>
    crate(
      operations(1000 * scale),
      '(Op, Op)',
      sequence(1000 * scale, (n) => `(Op::V${n}, Op::V${n})`),
    ),
  integers: (scale) =>
    crate(
      '',
      'u32',
      sequence(4000 * scale, (n) => String(3 * n)),
    ),
  ranges: (scale) =>
    crate(
      '',
      'u32',
      sequence(3000 * scale, (n) => `${8 * n}..=${8 * n + 5}`),
    ),
  keywords: (scale) =>
    crate(
      '',
      '&str',
      sequence(3000 * scale, (n) => `"word${n}"`),
    ),
};

/** One arm for each field of a wide struct: exponential for an algorithm that does not prune. */
export function flags(fields = 120): string {
  const declaration = `pub struct Flags { ${sequence(fields, (n) => `pub f${n}: bool`).join(', ')} }`;
  return crate(
    declaration,
    'Flags',
    sequence(fields, (n) => `Flags { f${n}: true, .. }`),
  );
}

/** A 3-SAT problem, one arm for each clause: exponential for any algorithm. */
export function clauses(variables = 22): string {
  let seed = 12345;
  const next = (bound: number) => {
    seed = (seed * 48271) % (2 ** 31 - 1);
    return seed % bound;
  };
  const clause = () => {
    const literals = new Map(Array.from({ length: 3 }, () => [next(variables), next(2) === 1]));
    return `(${sequence(variables, (variable) => String(literals.get(variable) ?? '_')).join(', ')})`;
  };
  return crate('', `(${sequence(variables, () => 'bool').join(', ')})`, sequence(3 * variables, clause));
}
