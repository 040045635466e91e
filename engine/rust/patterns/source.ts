import type { Edition } from '../../base/edition';
import type { Span } from '../../base/span';
import type { Scope } from '../resolve/definitions';
import type { TypeEnvironment } from '../types/environment';

/** A position in a program: a site, or a pattern being typed. */
export interface Surroundings {
  readonly environment: TypeEnvironment;
  readonly scope: Scope;
}

export function textOf({ environment }: Surroundings, span: Span): string {
  return environment.program.text(span.file)?.slice(span.lo, span.hi) ?? '';
}

/** Code that a macro wrote follows the edition of the macro's crate. */
export function editionOf({ environment: { program }, scope }: Surroundings, { expansion }: Span): Edition {
  if (!expansion) return scope.crate.edition;
  return (program.crates.find((crate) => crate.name === expansion.crate) ?? program.std).edition;
}
