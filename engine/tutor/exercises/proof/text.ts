/** Strings, and the macros that format them. */
import type * as ast from '../../../rust/syntax/ast';
import { parseExpr, parseType } from '../../../rust/syntax/parse';
import { isStdType, NEVER, UNIT, type Ty } from '../../../rust/types/ty';
import { behindPointers, compound, Exit, type Datum } from './data';
import { anyPlace, plainPath } from './places';
import { plain, type Proof, type Proven } from './proof';

const PANICS = ['todo', 'unreachable', 'unimplemented', 'panic'];
const PLACEHOLDER = /\{([a-z]\w*)?\}/g;

export function stringType({ site: { environment, scope, span } }: Proof): Ty {
  return environment.lowerType(scope, parseType(span.file, 'std::string::String', 2021).node);
}

export function isDisplayed(ty: Ty): boolean {
  return ty.kind === 'ref'
    ? isDisplayed(ty.target)
    : ['int', 'bool', 'char', 'str'].includes(ty.kind) || isStdType(ty, 'String');
}

export function displayed(datum: Datum, ty: Ty): string {
  if (ty.kind === 'ref') return displayed(behindPointers(datum), ty.target);
  return ty.kind === 'char' ? String.fromCodePoint(Number(datum)) : `${datum as bigint}`;
}

export function proveFormatting(proof: Proof, { path, body, span }: ast.MacroCall): Proven {
  const name = plainPath(path);
  const panics = PANICS.includes(name);
  if (!panics && name !== 'format' && name !== 'println') throw proof.beyond(span);
  // Padded, so that the arguments keep their places in the file.
  const padded = `${' '.repeat(body.span.lo)}[${proof.textOf(body.span).slice(1, -1)}]`;
  const { node, problems } = parseExpr(span.file, padded, proof.site.scope.crate.edition);
  if (problems.length > 0 || node.kind !== 'array' || body.delimiter === '{') throw proof.beyond(span);
  const text = node.elements.length === 0 && panics ? undefined : formatted(proof, node.elements, span);
  if (panics) proof.panics.push(span);
  if (name === 'format' && text) return plain(stringType(proof), text);
  return plain(panics ? NEVER : UNIT, (call) => {
    if (panics) throw new Exit();
    call.printed.push(text?.(call) as string);
    return compound();
  });
}

function formatted(proof: Proof, [template, ...args]: readonly ast.Expr[], span: ast.Expr['span']): Proven['run'] {
  if (template?.kind !== 'literal' || template.literal.kind !== 'str') throw proof.beyond(span);
  proof.value(template);
  const { value: text } = template.literal;
  const names = [...text.matchAll(PLACEHOLDER)].map(([, name]) => name);
  if (/[{}]/.test(text.replace(PLACEHOLDER, '')) || names.filter((name) => !name).length !== args.length)
    throw proof.beyond(span);
  const given = args.map((arg) => (): Proven => {
    // `name = value` is a named argument here.
    if (arg.kind === 'assign') throw proof.beyond(span);
    return proof.borrow(anyPlace(proof, arg), false);
  });
  const captured = names.filter(Boolean).map((name) => (): Proven => {
    const variable = proof.variables.findLast((each) => each.name === name);
    if (!variable) throw proof.beyond(span);
    return proof.borrow(proof.placeOf(variable, span), false);
  });
  const values = proof.together([...given, ...captured], span);
  if (!values.every(({ ty }) => isDisplayed(ty) && !(ty.kind === 'ref' && ty.target.kind === 'str')))
    throw proof.beyond(span);
  return (call) => {
    const shown = values.map(({ run, ty }) => displayed(run(call), ty));
    const named = shown.splice(args.length);
    return text.replace(PLACEHOLDER, (_, name) => (name ? named : shown).shift() ?? '');
  };
}
