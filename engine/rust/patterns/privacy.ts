/** Patterns that name what they may not see. */
import type { Finding } from '../../base/finding';
import { code, joined } from '../../base/wording';
import { isVisible, type Scope, type VariantDef } from '../resolve/definitions';
import type * as ast from '../syntax/ast';
import type { ValuePath } from '../types/environment';
import type { PatternContext } from './context';
import { describeDef, describeVariant, type PathRole } from './findings/names';
import { printPath } from './findings/wording';
import { reject, type Failure } from './typing';

export function isForeignNonExhaustive(variant: VariantDef, scope: Scope): boolean {
  return variant.nonExhaustive && variant.adt.crate !== scope.crate;
}

/** Reports the first private step of a path. Most such errors leave the pattern to be checked as usual. */
export function reportPrivatePath(
  context: PatternContext,
  path: ast.Path,
  found: ValuePath,
  role: PathRole,
): Failure | undefined {
  const { scope } = context;
  const { segments } = path;
  const last = segments.at(-1);
  // std's macros may name what is private to it, and its declarations here are only a sketch of its privacy.
  if (!last || last.name === 'Self' || path.span.expansion?.crate === context.environment.program.std.name)
    return undefined;
  const isEnumVariant = found.kind === 'variant' && found.variant.adt.flavor === 'enum';
  for (let length = 2; !path.qualifier && length <= segments.length - (isEnumVariant ? 1 : 0); length++) {
    const namespace = length < segments.length || role === 'struct' ? 'type' : 'value';
    const prefix = context.environment.program.resolve(
      scope,
      { ...path, segments: segments.slice(0, length) },
      namespace,
    );
    if (prefix.kind !== 'found' || prefix.consumed < length) break;
    const def = prefix.def.kind === 'variant' ? prefix.def.adt : prefix.def;
    if (def.kind === 'primitive' || def.crate.isStd || isVisible(def.visibility, scope.module)) continue;
    context.report(privateItem(segments[length - 1] ?? last, describeDef(prefix.def), 'E0603'), false);
    return undefined;
  }
  if (found.kind === 'const' && found.def.owner?.kind === 'impl' && !found.def.owner.item.trait) {
    const hidden = !found.def.crate.isStd && !isVisible(found.def.visibility, scope.module);
    return hidden ? reject(context, privateItem(last, 'associated constant', 'E0624')) : undefined;
  }
  return found.kind === 'variant' && role !== 'struct'
    ? reportPrivateConstructor(context, path, last, found.variant)
    : undefined;
}

function reportPrivateConstructor(
  context: PatternContext,
  path: ast.Path,
  name: ast.Ident,
  variant: VariantDef,
): Failure | undefined {
  const { scope } = context;
  const sealed = isForeignNonExhaustive(variant, scope);
  if (!sealed && variant.fields.every((field) => isVisible(field.visibility, scope.module))) return undefined;
  const cause = sealed ? 'is marked `#[non_exhaustive]` in another crate' : 'has fields that are private to its module';
  const explained = {
    topic: 'privacy',
    title: `${code(variant.name)} cannot be taken apart from here`,
    explanation: `${code(variant.name)} ${cause}, so this form of pattern is closed to code here. ${code(`${printPath(path)} { .. }`)} matches it without listing every field.`,
  } as const;
  if (path.segments.length === 1) {
    if (variant.shape !== 'tuple' || variant.adt.flavor === 'enum') return undefined;
    const headline = 'cannot match against a tuple struct which contains private fields';
    return reject(context, { level: 'error', code: 'E0532', headline, span: path.span, ...explained });
  }
  const isConstructor = variant.adt.flavor === 'struct' && variant.shape === 'tuple';
  const described = describeVariant(variant) + (isConstructor ? ' constructor' : '');
  context.report({ ...privateItem(name, described, 'E0603'), ...explained }, false);
  return undefined;
}

function privateItem(name: ast.Ident, described: string, errorCode: string): Finding {
  return {
    level: 'error',
    code: errorCode,
    headline: `${described} ${code(name.name)} is private`,
    span: name.span,
    label: `private ${described}`,
    topic: 'privacy',
    title: `${code(name.name)} is private`,
    explanation: `The ${described} ${code(name.name)} can be named only inside the module that declares it. Mark it \`pub\` there to use it in this pattern.`,
  };
}

/** E0451: a struct pattern names fields that are private to another module. */
export function privateFields(written: ast.Pattern, variant: VariantDef, scope: Scope): Finding | undefined {
  if (written.kind !== 'struct' || variant.adt.flavor === 'enum' || written.span.expansion) return undefined;
  const hidden = written.fields.filter(
    ({ name, attributes }) =>
      scope.crate.cfg.isEnabled(attributes) &&
      variant.fields.some((field) => field.name === name.name && !isVisible(field.visibility, scope.module)),
  );
  const [first] = hidden;
  if (!first) return undefined;
  const names = joined(hidden.map(({ name }) => code(name.name)));
  const [fields, are] = hidden.length > 1 ? ['fields', 'are'] : ['field', 'is'];
  return {
    level: 'error',
    code: 'E0451',
    headline: `${fields} ${names} of ${variant.adt.flavor} ${code(variant.name)} ${are} private`,
    span: first.name.span,
    label: 'private field',
    topic: 'privacy',
    title: `The ${fields} ${names} ${are} private`,
    explanation: `Only the module that declares ${code(variant.name)} may look at ${names}. From here, write \`..\` to pass over what you cannot see.`,
  };
}
