/** E0133: the places and patterns that may be used only under `unsafe`. */
import type { Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import { attributeWords } from '../../rust/expand/attributes';
import type { TypedBody } from '../../rust/infer/typed-body';
import { headOf } from '../../rust/patterns/findings/bindings';
import { quote } from '../../rust/patterns/findings/wording';
import { subpatterns, type Pattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type { TypeEnvironment } from '../../rust/types/environment';

type UnsafeUse = TypedBody['unsafeUses'][number];

const OPERATIONS = {
  'raw-deref': {
    operation: 'dereference of raw pointer',
    topic: 'raw-pointers',
    why: 'goes through a raw pointer, which may be null or dangling. Naming that place needs `unsafe`, even where the pattern reads nothing from it.',
  },
  'union-field': {
    operation: 'access to union field',
    topic: 'unions',
    why: 'takes the bytes of a union as one of its fields, and nothing records whether they are valid for that field. Only `_` matches a field without reading it.',
  },
  'mutable-static': {
    operation: 'use of mutable static',
    topic: 'raw-pointers',
    why: 'is a `static mut`, which other code may be changing at this very moment.',
  },
  'extern-static': {
    operation: 'use of extern static',
    topic: 'raw-pointers',
    why: 'is defined outside Rust, so nothing has checked that it holds a valid value.',
  },
} as const satisfies Record<UnsafeUse['kind'], Pick<Finding, 'topic'> & { operation: string; why: string }>;

export function safetyFindings(body: TypedBody, sites: readonly Site[], environment: TypeEnvironment): Finding[] {
  const reads = sites
    .filter((site) => !site.inUnsafe)
    .flatMap((site) => site.arms.filter((arm) => !arm.onlyCompares))
    .flatMap(({ pattern }) => unionReads(pattern, false));
  const uses = [...body.unsafeUses, ...reads.map((span): UnsafeUse => ({ kind: 'union-field', span }))];
  if (uses.length === 0) return [];
  const { owner } = environment;
  const inUnsafeFn = owner.kind === 'fn' && owner.item.unsafe;
  const wantsBlock = unsafeFnNeedsBlocks(environment);
  if (inUnsafeFn && !wantsBlock) return [];
  return uses.map(({ kind, span }) => {
    const { operation, topic, why } = OPERATIONS[kind];
    return {
      level: inUnsafeFn ? 'warning' : 'error',
      code: 'E0133',
      lint: inUnsafeFn,
      headline: `${operation} is unsafe and requires unsafe ${wantsBlock ? '' : 'function or '}block`,
      span,
      label: operation,
      topic,
      title: 'This needs an `unsafe` block',
      explanation: `${quote({ environment, scope: owner.scope }, span)} ${why}`,
    };
  });
}

/** Whether the lint `unsafe_op_in_unsafe_fn` is on, as it is by default from edition 2024. */
function unsafeFnNeedsBlocks({ owner }: TypeEnvironment): boolean {
  for (const attributes of [owner.attributes, ...owner.enclosingAttributes()]) {
    const level = ['allow', 'warn', 'deny', 'forbid'].find((each) =>
      attributeWords(attributes, each).includes('unsafe_op_in_unsafe_fn'),
    );
    if (level) return level !== 'allow';
  }
  return owner.crate.edition >= 2024;
}

const READS_NOTHING: ReadonlySet<Pattern['kind']> = new Set(['wild', 'or', 'error', 'unknown']);

/** The outermost patterns that read or bind a union's field. */
function unionReads(pattern: Pattern, inUnion: boolean): Span[] {
  if (inUnion && !READS_NOTHING.has(pattern.kind)) return [pattern.kind === 'binding' ? headOf(pattern) : pattern.span];
  const entersUnion = inUnion || (pattern.kind === 'variant' && pattern.variant.adt.flavor === 'union');
  return subpatterns(pattern).flatMap((part) => unionReads(part, entersUnion));
}
