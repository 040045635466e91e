/** Reads what a learner typed as a pattern of a site's type, allowing the spellings of rustc and of the diagrams. */
import { applyEdits, replacing } from '../../base/edits';
import type { Edit, Finding, Prose, Topic } from '../../base/finding';
import { capitalized, code } from '../../base/wording';
import { deconstruct } from '../../checks/matching/deconstruct';
import { walkPattern } from '../../rust/patterns/pattern';
import type { Site } from '../../rust/patterns/site';
import type * as ast from '../../rust/syntax/ast';
import { parsePattern } from '../../rust/syntax/parse';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { Misfit } from '../../values/misfits';
import { printValue } from '../../values/print-value';
import { readValue } from '../../values/read-value';
import type { Cell } from './find-value';
import { siteOf, type Setting } from './grader';

/** Errors on these topics say that a pattern does not describe a value of the type. */
const MISFITS: readonly Topic[] = ['syntax', 'shape', 'ranges', 'slices', 'constants'];
const RANGE_END = String.raw`(?:-?[\w:]+|'(?:[^'\\]|\\[^']+|\\')')`;
const RANGE_AFTER_REFERENCE = new RegExp(String.raw`(&\s*(?:mut\s+)?)(${RANGE_END}?\.\.=?${RANGE_END}?)`, 'g');
const OPEN_RANGE_IN_SLICE = new RegExp(String.raw`([[,]\s*)(${RANGE_END}\.\.)(?=\s*[,\]])`, 'g');

/** The pattern, or why it is none. What is no pattern may yet be a value, such as `[0; 3]`, or a tuple without its brackets. */
export function readPattern(setting: Setting, typed: string): Cell | Prose {
  const asTyped = asFirstArm(setting, typed);
  if (typeof asTyped !== 'string') return asTyped;
  try {
    const { site } = siteOf(setting);
    const asValue = asFirstArm(setting, printValue(readValue(site, site.ty.kind === 'tuple' ? `(${typed})` : typed)));
    return typeof asValue === 'string' ? asTyped : asValue;
  } catch (error) {
    if (error instanceof Misfit) return asTyped;
    throw error;
  }
}

/** Typed in the place of the site's first arm, a pattern sees the same names. */
function asFirstArm(setting: Setting, typed: string): Cell | Prose {
  const { analysis, file } = setting;
  const { id, site } = siteOf(setting);
  const { edition } = site.scope.crate;
  const isLegal = parsePattern(file, typed, edition).problems.length === 0;
  const bracketed = (isLegal ? typed : typed.replace(RANGE_AFTER_REFERENCE, '$1($2)')).replace(
    OPEN_RANGE_IN_SLICE,
    '$1($2)',
  );
  const { node, problems } = parsePattern(file, bracketed, edition);
  if (problems[0]) return `That does not read as a value: ${problems[0].message}.`;

  const text = `(${applyEdits(bracketed, respellings(site, node, site.ty))}\n)`;
  const first = site.arms[0]?.written.span;
  const afterBrace = 'armsSpan' in site.syntax ? site.syntax.armsSpan.lo + 1 : 0;
  const edit = first ? { span: first, text } : replacing(file, afterBrace, afterBrace, `${text} => loop {},`);
  const edited = analysis.withTexts(new Map([[edit.span.file, applyEdits(analysis.text(edit.span.file), [edit])]]));
  const tried = edited.site(id)?.site;
  const pattern = tried?.arms[0]?.pattern;
  const notOfType = `That is not a value of type ${code(printType(site.ty))}`;
  if (!pattern || printType(tried.ty) !== printType(site.ty)) return `${notOfType}.`;

  const isAboutIt = ({ level, span }: Finding): boolean =>
    level === 'error' && span.lo >= edit.span.lo && span.hi <= edit.span.lo + text.length;
  // The site's own findings include those that rustc would hold back until the match compiles.
  const errors = [...edited.report(file).findings, ...(edited.site(id)?.findings ?? [])].filter(isAboutIt);
  let problem = errors.find(({ topic, subject }) => MISFITS.includes(topic) && !subject)?.headline;
  walkPattern(pattern, (part) => {
    if (part.kind === 'binding' && /^\p{Lu}/u.test(part.name)) {
      const isItsType = printType(part.ty) === part.name;
      problem = isItsType
        ? `${code(part.name)} is the type of that part, and not a value of it. Write \`_\` there, which stands for whatever it holds`
        : `there is no ${code(part.name)} here`;
    }
    if (part.kind === 'unknown') problem ??= part.reason;
    if (part.kind === 'error') problem ??= errors[0]?.headline ?? 'it has an error';
  });
  return problem ? `${notOfType}. ${capitalized(problem)}.` : deconstruct(pattern);
}

/** Gives a bare variant its path, and takes the `&` off `&"text"`. */
function respellings(site: Site, pattern: ast.Pattern, ty: Ty | undefined): Edit[] {
  if (!ty) return [];
  const within = (inner: ast.Pattern, type: Ty | undefined): Edit[] => respellings(site, inner, type);
  if (pattern.kind === 'paren') return within(pattern.inner, ty);
  if (pattern.kind === 'or') return pattern.alternatives.flatMap((each) => within(each, ty));
  if (pattern.kind === 'ident' && pattern.sub) return within(pattern.sub, ty);
  if (ty.kind === 'ref') {
    if (pattern.kind !== 'ref') return within(pattern, ty.target);
    const { span, inner } = pattern;
    const isString = ty.target.kind === 'str' && inner.kind === 'expr';
    return isString ? [replacing(span.file, span.lo, inner.span.lo, '')] : within(inner, ty.target);
  }
  const positional = (elements: readonly ast.Pattern[], types: readonly Ty[]): Edit[] => {
    const rest = elements.findIndex(({ kind }) => kind === 'rest');
    return elements.flatMap((each, at) => within(each, types.at(rest >= 0 && at > rest ? at - elements.length : at)));
  };
  if (pattern.kind === 'tuple' && ty.kind === 'tuple') return positional(pattern.elements, ty.elements);
  if (pattern.kind === 'slice' && 'element' in ty) return pattern.elements.flatMap((each) => within(each, ty.element));
  if (ty.kind !== 'adt') return [];
  if (pattern.kind === 'box') return within(pattern.inner, ty.args[0]);

  const segments = pattern.kind === 'ident' ? [pattern.ident] : 'path' in pattern ? pattern.path.segments : [];
  const last = segments.at(-1);
  const isEnum = ty.def.flavor === 'enum';
  const variant = ty.def.variants.find(({ name }) => !isEnum || name === last?.name);
  if (!variant || !last) return [];
  const isBare = segments.length === 1 && last.name === variant.name;
  const path = isBare && site.environment.program.pathTo(site.scope, isEnum ? variant : ty.def);
  const types = site.environment.fieldTypes(ty, variant);
  const typeOf = (field: string): Ty | undefined => types[variant.fields.findIndex(({ name }) => name === field)];
  return [
    ...(path ? [{ span: last.span, text: path }] : []),
    ...(pattern.kind === 'tuple-struct' ? positional(pattern.elements, types) : []),
    ...(pattern.kind === 'struct'
      ? pattern.fields.flatMap((each) => within(each.pattern, typeOf(each.name.name)))
      : []),
  ];
}
