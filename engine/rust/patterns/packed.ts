/** E0793: a pattern that borrows a field of a packed struct, which may not be aligned. */
import type { Finding } from '../../base/finding';
import { code } from '../../base/wording';
import { listedBy } from '../expand/attributes';
import type { AdtDef } from '../resolve/definitions';
import type { Ty } from '../types/ty';
import { headOf } from './findings/bindings';
import { subpatterns, type Pattern } from './pattern';
import type { Site } from './site';

export function unalignedBorrows(site: Site): Finding[] {
  const visit = (pattern: Pattern, packed: AdtDef | undefined): Finding[] => {
    if (pattern.kind === 'binding' && pattern.mode !== 'move' && packed && needsAlignment(pattern.ty)) {
      return [
        {
          level: 'error',
          code: 'E0793',
          headline: `reference to field of packed ${packed.flavor} is unaligned`,
          span: headOf(pattern),
          topic: 'binding-modes',
          title: `${code(pattern.name)} cannot borrow a packed field`,
          explanation: `${code(packed.name)} is packed, so its fields may stand at any address, and a reference must be aligned. Bind a copy: match on the value, with no \`ref\`.`,
        },
      ];
    }
    const leaves = pattern.kind === 'ref' || pattern.kind === 'deref';
    const within = pattern.kind === 'variant' && isPacked(pattern.variant.adt) ? pattern.variant.adt : packed;
    return subpatterns(pattern).flatMap((part) => visit(part, leaves ? undefined : within));
  };
  return site.arms.flatMap(({ pattern }) => visit(pattern, undefined));
}

/** A bare `packed`. With `packed(N)` the answer turns on the target's alignments. */
function isPacked({ attributes }: AdtDef): boolean {
  return attributes.some(
    (attribute) =>
      attribute.path === 'repr' &&
      listedBy(attribute).some(([word, size]) => word?.kind === 'ident' && word.text === 'packed' && !size),
  );
}

/** False where it is not certain. */
function needsAlignment(ty: Ty): boolean {
  if (ty.kind === 'array') return needsAlignment(ty.element);
  if (ty.kind === 'tuple') return ty.elements.some(needsAlignment);
  if (ty.kind === 'int') return ty.name !== 'u8' && ty.name !== 'i8';
  return ['float', 'char', 'ref', 'pointer', 'fn-pointer'].includes(ty.kind);
}
