import type { Finding } from '../../base/finding';
import type { Span } from '../../base/span';
import type { Site } from '../patterns/site';
import type { TypedPattern } from '../patterns/typed-pattern';
import type { BodyDef } from '../resolve/definitions';
import type { Ty } from '../types/ty';
import type { Blame } from './blame';
import type { Facts } from './facts';

/** What inference learnt about one function or constant, closures included. */
export interface TypedBody {
  /** In source order. Their own types are final; those inside their patterns become so through `finalType`. */
  readonly sites: readonly Site<TypedPattern>[];
  /** The type with every variable replaced: by what was inferred, by its fallback, or by unknown. */
  readonly finalType: (ty: Ty) => Ty;
  readonly findings: readonly Finding[];
  /** The type errors that its patterns cause in the code around them. */
  readonly blames: readonly Blame[];
  /** Absent after a skim, which has made sure that no pattern's moves and borrows can be at fault. */
  readonly facts: Facts | undefined;
  /** How often a type was unknown, and how often one did not fit. An edit that adds to either may not compile. */
  readonly guesses: number;
  readonly mismatches: number;
  /** rustc would check no match here, because of an earlier error in the same body. */
  readonly tainted: boolean;
  /** Some of it is not valid Rust. Its matches are still explained, but rustc would not get to them. */
  readonly unreadable: boolean;
  /** Outside `unsafe`, in any expression: where a raw pointer is dereferenced, or a union field or `static mut` is used. */
  readonly unsafeUses: readonly {
    readonly kind: 'raw-deref' | 'union-field' | 'mutable-static' | 'extern-static';
    readonly span: Span;
  }[];
  /** The functions and constants declared inside it, which are checked on their own. */
  readonly innerBodies: readonly BodyDef[];
}
