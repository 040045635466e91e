/** Give the type of a binding. */
import type { Prose } from '../../base/finding';
import { code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { walkTyped, type TypedOf } from '../../rust/patterns/typed-pattern';
import { parseType } from '../../rust/syntax/parse';
import { unknownReason } from '../../rust/types/fold';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { right, siteOf, Unsuitable, unreadable, wrong, type Grader, type Setting } from './grader';
import { isSameType } from './same-type';
import { bareAnswer } from './typed-answer';

/** The first binding of each name at a site, with its arm. */
export function bindingsOf({ site }: CheckedSite): Map<string, { arm: number; binding: TypedOf<'binding'> }> {
  const found = new Map<string, { arm: number; binding: TypedOf<'binding'> }>();
  site.arms.forEach(({ resolved }, arm) => {
    if (!resolved) return;
    walkTyped(resolved(), (part) => {
      if (part.kind === 'binding' && !found.has(part.name.name)) found.set(part.name.name, { arm, binding: part });
    });
  });
  return found;
}

export function bindingTypeGrader(setting: Setting, name: string): Grader {
  const checked = siteOf(setting);
  const { environment, scope, assumed } = checked.site;
  const found = bindingsOf(checked).get(name);
  if (!found) throw new Unsuitable(`the site binds no \`${name}\``);
  const { arm, binding } = found;
  const doubt = assumed ?? unknownReason(binding.bindingTy);
  if (doubt) throw new Unsuitable(`the type of \`${name}\` is not known: ${doubt}`);
  const solution = printType(binding.bindingTy);
  return {
    task: { form: 'type', label: `The type of ${code(name)}` },
    solution,
    grade(typed) {
      const answer = bareAnswer(typed).replace(new RegExp(`^${name}\\s*:(?!:)`), '');
      if (!answer.trim()) return unreadable('Give a type first.');
      const { node, problems } = parseType(setting.file, answer, scope.crate.edition);
      if (problems[0]) return unreadable(`That does not read as a type: ${problems[0].message}.`);
      const given = environment.lowerType(scope, node);
      // A type that is not in scope may be named as the diagrams name it.
      if (isSameType(given, binding.bindingTy) || answer.replace(/\s/g, '') === solution.replace(/\s/g, '')) {
        return right(`${code(name)} has the type ${code(solution)}. ${howBound(binding)}`);
      }
      if (unknownReason(given)) return unreadable('Write the whole type, with names that this code knows and no `_`.');
      // At its start, the picture has the value and its parts, and no variable yet.
      return wrong(whyNot(given, binding), { diagram: 'bindings', options: { arm }, step: 'start' });
    },
  };
}

function behindReferences(ty: Ty): Ty {
  return ty.kind === 'ref' ? behindReferences(ty.target) : ty;
}

function howBound({ mode, written }: TypedOf<'binding'>): Prose {
  if (written.kind === 'ident' && written.byRef) return `It is marked ${code(written.byRef)}, so it borrows its place.`;
  if (mode === 'move') return 'The binding mode there is by value, so it takes whatever its place holds.';
  const reference = mode === 'ref' ? 'a shared reference' : 'only mutable references';
  return `On the way to it the pattern looks through ${reference}, so the binding mode is ${code(mode)}.`;
}

function whyNot(given: Ty, binding: TypedOf<'binding'>): Prose {
  const start = `Not ${code(printType(given))}.`;
  if (isSameType(behindReferences(given), behindReferences(binding.ty))) return `${start} ${howBound(binding)}`;
  return `${start} ${code(binding.name.name)} stands at a place of type ${code(printType(binding.ty))}. Start from there.`;
}
