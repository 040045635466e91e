import type { CrateInput } from '../../engine/base/input';
import type { Def, Scope } from '../../engine/rust/resolve/definitions';
import { loadProgram, type ParseCache } from '../../engine/rust/resolve/load-program';
import type { Namespace, Program } from '../../engine/rust/resolve/program';
import { parseType } from '../../engine/rust/syntax/parse';

type Files = Record<string, string>;

/** A program whose own crate starts at lib.rs. Each `NAME/lib.rs` named in `externs` is a dependency. */
export function programOf(source: string | Files, input: Partial<CrateInput> = {}, cache?: ParseCache): Program {
  const files = typeof source === 'string' ? { 'lib.rs': source } : source;
  const dependencies = Object.values(input.externs ?? {}).map((name): CrateInput => ({
    name,
    root: `${name}/lib.rs`,
    edition: 2021,
    dependency: true,
  }));
  const crates = [{ name: 'app', root: 'lib.rs', edition: 2021, ...input } as const, ...dependencies];
  return loadProgram({ crates }, (path) => files[path], cache);
}

/** The scope inside the body of `fn here`, or else that of the crate's root. */
export function scopeHere(program: Program): Scope {
  const crate = program.crates[0]!;
  const here = program.bodies(crate).find(({ name }) => name === 'here');
  if (here?.kind !== 'fn') return { crate, module: crate.root };
  return program.openBlock(here.scope, here.item.body!, here).scope;
}

export function resolveHere(program: Program, path: string, namespace: Namespace = 'type') {
  const { node } = parseType('path', path, 2021);
  if (node.kind !== 'path') throw new Error(`\`${path}\` is not a path`);
  return program.resolve(scopeHere(program), node.path, namespace);
}

/** Where the thing that a path names is declared, as in `app::a::B`, or else `unknown` or `missing`. */
export function meaning(source: string | Files | Program, path: string, namespace: Namespace = 'type'): string {
  const program =
    typeof source === 'object' && typeof source.resolve === 'function' ? source : programOf(source as Files);
  const resolution = resolveHere(program as Program, path, namespace);
  return resolution.kind === 'found' ? fullName(resolution.def) : resolution.kind;
}

function fullName(def: Def): string {
  if (def.kind === 'primitive') return def.name;
  if (def.kind === 'variant')
    return def.adt.flavor === 'enum' ? `${fullName(def.adt)}::${def.name}` : fullName(def.adt);
  const parent = def.kind === 'module' ? def.parent : def.scope.module;
  return parent ? `${fullName(parent)}::${def.name}` : def.name;
}
