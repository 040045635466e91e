/** Ways to complete a match. Some will not compile in a given place: the caller tries each. */
import type { Edit, Fix } from '../diagnostics/finding';
import { code } from '../diagnostics/wording';
import type { CheckedSite } from '../matching/checked-site';
import type { RustMatch, RustWitness } from '../matching/rust-match';
import { walkPattern } from '../patterns/pattern';
import type * as ast from '../syntax/ast';
import { emptinessOf } from '../types/emptiness';
import type { Ty } from '../types/ty';
import { completingArms } from './completing-arms';
import { indentationAt, replacing, startsItsLine } from './edits';
import { legalPattern, type Legality } from './legal-pattern';

type MatchExpr = ast.Expr & { kind: 'match' };

/** `enableNever` switches the nightly feature on, where that can be done in this file. */
export function missingArmFixes(
  checked: CheckedSite,
  match: RustMatch,
  syntax: MatchExpr,
  text: string,
  enableNever: Edit | undefined,
): Fix[] {
  const legality = { site: checked.site, viewer: match.types.viewer, explicitReferences: writesReferences(checked) };
  const witnesses = completingArms(match) ?? [];
  const adding = (title: string, arms: readonly string[], ...more: Edit[]): Fix => ({
    title,
    edits: [...more, ...appendArms(text, syntax, [...new Set(arms)])],
  });
  const empties = witnesses.flatMap((witness) => emptyPlaceIn(witness, !match.valid, legality) ?? []);
  if (witnesses.length === 0 || empties.length < witnesses.length) {
    const arms = witnesses.map((witness) => `${legalPattern(witness, legality)} => todo!(),`);
    const wildcard = adding('Add a `_` arm', ['_ => todo!(),']);
    if (arms.every((arm) => arm.startsWith('_ '))) return [wildcard];
    return [adding(arms.length === 1 ? 'Add the missing arm' : 'Add the missing arms', arms), wildcard];
  }

  const matched = empties.map((empty) => armThatMatchesOn(empty, legality));
  const never = empties.map(
    ({ witness, place }) => `${legalPattern(witness, { ...legality, focus: { place, text: '!' } })},`,
  );
  const plural = (arms: readonly string[], many: string): string =>
    arms.length === 1 ? `Add ${code(arms[0]?.slice(0, -1) ?? '')}` : many;
  const withNever = plural(never, 'Add `!` arms');
  return [
    ...(syntax.arms.length === 0 ? dereferenceScrutinee(checked, syntax) : []),
    ...(syntax.arms.length === 0 && checked.site.ty.kind === 'ref'
      ? []
      : [adding(plural(matched, 'Match on each empty value'), matched)]),
    ...(checked.rules.neverPatterns ? [adding(withNever, never)] : []),
    ...(!checked.rules.neverPatterns && enableNever ? [adding(`${withNever} (nightly)`, never, enableNever)] : []),
    adding('Add a `_` arm', ['_ => unreachable!(),']),
  ];
}

function writesReferences({ site }: CheckedSite): boolean {
  let [written, implied] = [false, false];
  for (const arm of site.arms) {
    walkPattern(arm.pattern, (pattern) => {
      if (pattern.kind !== 'ref' || pattern.inner.kind === 'str') return;
      if (pattern.implicit) implied = true;
      else written = true;
    });
  }
  return written && !implied;
}

interface EmptyPlace {
  readonly witness: RustWitness;
  readonly place: RustWitness;
  /** Reached through a reference within the pattern. */
  readonly behindReference: boolean;
  /** Reached through any pointer, so it cannot be moved out. */
  readonly borrowed: boolean;
}

function emptyPlaceIn(witness: RustWitness, borrowed: boolean, { viewer }: Legality): EmptyPlace | undefined {
  const search = (place: RustWitness, behindReference: boolean): EmptyPlace | undefined => {
    const { kind } = place.ctor;
    if (kind === 'never' || (kind === 'wildcard' && emptinessOf(peeled(place.type).ty, viewer) === 'empty')) {
      return { witness, place, behindReference, borrowed: borrowed || behindReference };
    }
    return place.fields.map((field) => search(field, behindReference || kind === 'ref')).find(Boolean);
  };
  return search(witness, false);
}

function peeled(ty: Ty): { ty: Ty; references: number } {
  if (ty.kind !== 'ref') return { ty, references: 0 };
  const inner = peeled(ty.target);
  return { ty: inner.ty, references: inner.references + 1 };
}

/** `Err(e) => match *e {}`: the empty value becomes a scrutinee itself, which needs no arm on any version of Rust. */
function armThatMatchesOn({ witness, place, behindReference, borrowed }: EmptyPlace, legality: Legality): string {
  const byDefault = behindReference && !legality.explicitReferences;
  const pattern = legalPattern(witness, {
    ...legality,
    focus: { place, text: borrowed && !byDefault ? 'ref e' : 'e' },
  });
  return `${pattern} => match ${'*'.repeat(peeled(place.type).references + Number(borrowed))}e {},`;
}

function dereferenceScrutinee({ site, textOf }: CheckedSite, { scrutinee }: MatchExpr): Fix[] {
  const stars = '*'.repeat(Math.max(1, peeled(site.ty).references));
  const loose = ['cast', 'binary', 'range', 'assign'].includes(scrutinee.kind);
  const written = stars + (loose ? `(${textOf(scrutinee.span)})` : textOf(scrutinee.span));
  const title = written.length < 24 ? `Write ${code(`match ${written} {}`)}` : 'Match on what it points to';
  return site.ty.kind === 'pointer' ? [] : [{ title, edits: [{ span: scrutinee.span, text: written }] }];
}

/** Puts arms last in a match, laid out as the others are. */
export function appendArms(text: string, { arms, armsSpan, span }: MatchExpr, added: readonly string[]): Edit[] {
  const { file } = armsSpan;
  const last = arms.at(-1);
  const close = armsSpan.hi - 1;
  const outer = indentationAt(text, startsItsLine(text, close) ? close : span.lo);
  const inner = last ? indentationAt(text, last.span.lo) : outer + (outer.includes('\t') ? '\t' : '    ');
  const contentEnd = text.slice(0, close).trimEnd().length;
  const ownLines = !last || startsItsLine(text, close);
  const inserted = added.map((arm) => (ownLines ? `\n${inner}${arm}` : ` ${arm}`)).join('');
  const append = replacing(file, contentEnd, close, inserted + (ownLines ? `\n${outer}` : ' '));
  const needsComma = last && text[last.span.hi - 1] !== ',' && last.body?.kind !== 'block';
  if (!needsComma) return [append];
  if (last.span.hi === contentEnd) return [{ ...append, text: `,${append.text}` }];
  return [replacing(file, last.span.hi, last.span.hi, ','), append];
}
