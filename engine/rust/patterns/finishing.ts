import type { Finding } from '../../base/finding';
import type { Ty } from '../types/ty';
import type { Pattern } from './pattern';
import type { Site } from './site';
import type { TypedPattern } from './typed-pattern';

/** The work of making one site's patterns explicit. */
export interface Finishing {
  readonly site: Site<TypedPattern>;
  readonly finalType: (ty: Ty) => Ty;
  /** Errors that rustc finds while it checks types, after which it checks no match in the body. */
  readonly typeErrors: Finding[];
  readonly findings: Finding[];
}

/** The pattern that stands for one with an error. Where the site's type is only assumed, so is the error. */
export function fault(finishing: Finishing, finding: Finding, ty: Ty, stage?: 'type-error'): Pattern {
  const { span } = finding;
  if (finishing.site.assumed !== undefined)
    return { kind: 'unknown', reason: 'a pattern does not fit the assumed type', ty, span };
  (stage ? finishing.typeErrors : finishing.findings).push(finding);
  return { kind: 'error', ty, span };
}
