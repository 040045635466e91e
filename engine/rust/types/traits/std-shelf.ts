/**
 * The impls in one module of std. They are told apart by the names written in their headers, because resolving a
 * name would read the module that declares it. That is sound for std alone, which renames nothing.
 */
import type { ImplDef, TraitDef } from '../../resolve/definitions';
import type * as ast from '../../syntax/ast';
import { remembered, type Declarations } from '../declarations';
import { isIntName } from '../integers';
import { PLACEHOLDERS } from '../placeholders';
import type { Ty } from '../ty';

/** The head of a blanket impl, and of whatever else could be any type. */
const ANY = 'param';

function writtenHead(impl: ImplDef, type: ast.Type): string {
  if (type.kind !== 'path') return type.kind === 'fn' ? 'fn-pointer' : type.kind;
  const name = type.path.segments.at(-1)?.name ?? '';
  if (name === 'Self') return writtenHead(impl, impl.item.selfType);
  if (type.path.qualifier || impl.item.generics.params.some((param) => param.name === name)) return ANY;
  return PLACEHOLDERS.get(name)?.restriction ?? (isIntName(name) ? 'int' : /^f\d+$/.test(name) ? 'float' : name);
}

function namedHead(ty: Ty): string {
  return ty.kind === 'adt' ? ty.def.name : ty.kind;
}

/** False where a type in an impl's header plainly is not `actual`, whose outer variables `shallow` looks through. */
function mayBe(impl: ImplDef, written: ast.Type, actual: Ty | undefined, shallow: (ty: Ty) => Ty): boolean {
  const ty = actual && shallow(actual);
  const head = writtenHead(impl, written);
  if (!ty || head === ANY || ty.kind === 'var' || ty.kind === 'unknown' || ty.kind === 'const') return true;
  if (head !== namedHead(ty)) return false;
  if (written.kind === 'ref' && ty.kind === 'ref') return mayBe(impl, written.target, ty.target, shallow);
  return written.kind !== 'path' || ty.kind !== 'adt' || argumentsMayBe(impl, written.path, ty.args, shallow);
}

function argumentsMayBe(impl: ImplDef, path: ast.Path, actual: readonly Ty[], shallow: (ty: Ty) => Ty): boolean {
  const written = path.segments.at(-1)?.generics?.args ?? [];
  return written.every((type, index) => mayBe(impl, type, actual[index], shallow));
}

/** What an impl is sought for. */
export interface ImplQuery {
  readonly self: Ty;
  /** Absent for inherent impls. */
  readonly trait?: TraitDef | undefined;
  readonly args: readonly Ty[];
  readonly shallow: (ty: Ty) => Ty;
}

export class StdShelf {
  /** By the name of the trait, and then by head. */
  private readonly filed = new Map<string, Map<string, ImplDef[]>>();

  constructor(
    private readonly declarations: Declarations,
    private readonly modulePath: string,
  ) {}

  /** The impls that may answer a query, among those for types with the same head as `like`. */
  find(like: Ty, { self, trait, args, shallow }: ImplQuery): readonly ImplDef[] {
    const name = trait?.name ?? '';
    const byHead = this.filed.get(name) ?? this.file(name);
    return (byHead.get(namedHead(like)) ?? []).filter((impl) => {
      if (!mayBe(impl, impl.item.selfType, self, shallow)) return false;
      if (!impl.item.trait) return true;
      if (!argumentsMayBe(impl, impl.item.trait, args, shallow)) return false;
      const bound = this.declarations.traitOf(impl);
      return typeof bound === 'object' && bound.trait === trait;
    });
  }

  private file(trait: string): Map<string, ImplDef[]> {
    const byHead = new Map<string, ImplDef[]>();
    for (const impl of this.declarations.program.stdImpls(this.modulePath, trait)) {
      if (!impl.item.negative) remembered(byHead, writtenHead(impl, impl.item.selfType), () => []).push(impl);
    }
    this.filed.set(trait, byHead);
    return byHead;
  }
}
