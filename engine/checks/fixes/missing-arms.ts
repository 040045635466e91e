/** Ways to complete a match. Some will not compile in a given place: the caller tries each. */
import { indentationAt, replacing, startsItsLine } from '../../base/edits';
import type { Edit, Fix } from '../../base/finding';
import { code } from '../../base/wording';
import type * as ast from '../../rust/syntax/ast';
import type { CheckedSite } from '../matching/checked-site';
import type { RustMatch } from '../matching/rust-match';
import { completingArms } from './completing-arms';
import { armsThatMatchOn, neverPatternFor, peeled } from './empty-arms';
import { byVariant, groupArms, type GroupArm } from './group-arms';
import { legalityAt, legalPattern, type Legality } from '../matching/legal-pattern';

type MatchExpr = ast.Expr & { kind: 'match' };

/** As rustfmt has it. */
const WIDEST_LINE = 100;

/** `enableNever` switches the nightly feature on, where that can be done in this file. */
export function missingArmFixes(
  checked: CheckedSite,
  match: RustMatch,
  syntax: MatchExpr,
  text: string,
  enableNever: Edit | undefined,
): Fix[] {
  const legality = legalityAt(checked.site, match.types.viewer);
  const witnesses = completingArms(match) ?? [];
  const adding = (title: string, arms: readonly string[]): Fix => ({
    title,
    edits: appendArms(text, syntax, [...new Set(arms)]),
  });
  const never = witnesses.flatMap((witness) => neverPatternFor(witness, legality) ?? []).map((each) => `${each},`);
  const matched = witnesses.map((witness) => armsThatMatchOn(witness, match, legality));
  const allMatched = matched.every((arms) => arms.length > 0);
  if (witnesses.length === 0 || (never.length < witnesses.length && !allMatched)) {
    return [...groupFixes(match, syntax, text, legality), adding('Add a `_` arm', ['_ => todo!(),'])];
  }

  const plural = (arms: readonly string[], many: string): string =>
    arms.length === 1 ? `Add ${code(arms[0]?.slice(0, -1) ?? '')}` : many;
  const starSuffices = syntax.arms.length === 0 && match.types.constructorsOf(peeled(match.type).ty).kind === 'none';
  return [
    ...(starSuffices ? [dereferenceScrutinee(checked, syntax)] : []),
    ...(allMatched && !starSuffices
      ? [adding(plural(matched.flat(), 'Match on each empty value'), matched.flat())]
      : []),
    ...withNeverPatterns(adding(plural(never, 'Add `!` arms'), never), checked, enableNever),
    adding('Add a `_` arm', ['_ => unreachable!(),']),
  ];
}

/** An arm for each group of missing values; and, where a group lists many variants, an arm for each of those. */
function groupFixes(match: RustMatch, syntax: MatchExpr, text: string, legality: Legality): Fix[] {
  const arms = groupArms(legality.site, match);
  if (arms.every(({ pattern }) => legalPattern(pattern, legality) === '_')) return [];
  const adding = (title: string, added: readonly GroupArm[]): Fix => {
    const written = added.map(({ pattern, after }) => ({
      after,
      text: `${legalPattern(pattern, legality)} => todo!(),`,
    }));
    return { title, edits: insertArms(text, syntax, written) };
  };
  const each = arms.flatMap(byVariant);
  return [
    adding(arms.length === 1 ? 'Add the missing arm' : 'Add the missing arms', arms),
    ...(each.length > arms.length ? [adding('Add an arm for each variant', each)] : []),
  ];
}

/** `let (Ok(x) | Err(!)) = *r;`, where all that the pattern misses is empty. */
export function neverAlternativeFixes(checked: CheckedSite, match: RustMatch, enableNever: Edit | undefined): Fix[] {
  const legality = legalityAt(checked.site, match.types.viewer);
  const never = (completingArms(match) ?? []).map((witness) => neverPatternFor(witness, legality));
  const span = checked.site.arms[0]?.written.span;
  if (!span || never.length === 0 || never.includes(undefined)) return [];
  const added = `| ${never.join(' | ')}`;
  const title = never.length === 1 ? `Add ${code(added)}` : 'Add `!` alternatives';
  const edits = [{ span, text: `(${checked.textOf(span)} ${added})` }];
  return withNeverPatterns({ title, edits }, checked, enableNever);
}

function withNeverPatterns(fix: Fix, { rules }: CheckedSite, enableNever: Edit | undefined): Fix[] {
  if (rules.neverPatterns) return [fix];
  return enableNever ? [{ title: `${fix.title} (nightly)`, edits: [enableNever, ...fix.edits] }] : [];
}

function dereferenceScrutinee({ site, textOf }: CheckedSite, { scrutinee }: MatchExpr): Fix {
  const stars = '*'.repeat(peeled(site.ty).stars);
  const loose = ['cast', 'binary', 'range', 'assign'].includes(scrutinee.kind);
  const written = stars + (loose ? `(${textOf(scrutinee.span)})` : textOf(scrutinee.span));
  const title = written.length < 24 ? `Write ${code(`match ${written} {}`)}` : 'Match on what it points to';
  return { title, edits: [{ span: scrutinee.span, text: written }] };
}

/** Puts each arm after the one that it names, on a line of its own if that one ends its line. */
function insertArms(text: string, syntax: MatchExpr, added: readonly { after: number; text: string }[]): Edit[] {
  const within = syntax.arms.slice(0, -1);
  const last = added.filter(({ after }) => !within[after]).map((arm) => arm.text);
  const edits = within.flatMap(({ span }, index) => {
    const arms = added.filter(({ after }) => after === index).map((arm) => arm.text);
    if (arms.length === 0) return [];
    const restOfLine = /^[ \t]*(\/\/.*)?(?=\n)/.exec(text.slice(span.hi))?.[0];
    const end = span.hi + (restOfLine?.length ?? 0);
    const indentation = restOfLine === undefined ? undefined : indentationAt(text, span.lo);
    return replacing(span.file, end, end, laidOut(arms, indentation));
  });
  return [...edits, ...(last.length > 0 ? appendArms(text, syntax, last) : [])];
}

/** With an indentation, each arm starts a line, and a long one is broken before a `|`. */
function laidOut(arms: readonly string[], indentation: string | undefined): string {
  if (indentation === undefined) return arms.map((arm) => ` ${arm}`).join('');
  const lines: string[] = [];
  for (const arm of arms) {
    for (const [index, piece] of arm.split(/ (?=\| )/).entries()) {
      const longer = `${lines.at(-1)} ${piece}`;
      if (index > 0 && longer.length <= WIDEST_LINE) lines[lines.length - 1] = longer;
      else lines.push(indentation + piece);
    }
  }
  return lines.map((line) => `\n${line}`).join('');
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
  const inserted = laidOut(added, ownLines ? inner : undefined);
  const append = replacing(file, contentEnd, close, inserted + (ownLines ? `\n${outer}` : ' '));
  const needsComma = last && text[last.span.hi - 1] !== ',' && last.body?.kind !== 'block';
  if (!needsComma) return [append];
  if (last.span.hi === contentEnd) return [{ ...append, text: `,${append.text}` }];
  return [replacing(file, last.span.hi, last.span.hi, ','), append];
}
