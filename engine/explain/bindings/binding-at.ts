import type { Analysis } from '../../analysis/analysis';
import type { BindingInfo } from '../../analysis/report';
import type { Span } from '../../base/span';
import type { Surroundings } from '../../rust/patterns/source';
import { walkTyped, type TypedOf } from '../../rust/patterns/typed-pattern';
import { printType } from '../../rust/types/print-type';

/** The variable whose declaring name is at this offset, where its type is known. */
export function bindingAt(analysis: Analysis, file: string, offset: number): BindingInfo | undefined {
  const holdsOffset = (span: Span): boolean => span.file === file && span.lo <= offset && offset <= span.hi;
  for (const { site } of analysis.sitesAround(file, offset)) {
    // Behind an assumed type there may be references, which would make every variable one.
    if (site.assumed !== undefined) continue;
    for (const { written, resolved } of site.arms) {
      const mayHoldIt = holdsOffset(written.span) || written.span.expansion !== undefined;
      const found: TypedOf<'binding'>[] = [];
      if (mayHoldIt && resolved)
        walkTyped(resolved(), (part) => part.kind === 'binding' && holdsOffset(part.name.span) && found.push(part));
      const [binding] = found;
      if (binding && binding.ty.kind !== 'unknown' && site.kind !== 'assignment') return describeBinding(site, binding);
    }
  }
  return undefined;
}

export function describeBinding(
  { environment }: Surroundings,
  { name, mode, ty, bindingTy }: TypedOf<'binding'>,
): BindingInfo {
  const shared = { name: name.name, span: name.span, type: printType(bindingTy) };
  if (mode !== 'move') return { ...shared, action: mode === 'ref' ? 'borrows' : 'borrows mutably' };
  const isCopy = ty.kind === 'unknown' ? 'unknown' : environment.implementsStd(ty, 'marker::Copy');
  return { ...shared, action: isCopy === 'unknown' ? 'moves or copies' : isCopy ? 'copies' : 'moves' };
}
