/** The quoted lines as they stand, in a function whose parameters are the values that they match. */
import type { Span } from '../base/span';
import type { Expr } from '../rust/syntax/ast';
import { inFunction, type Draft } from './draft';
import { correctTypes, factsOf, standingAlone } from './facts';
import { merge } from './guessed-types';
import { codeSpansIn, stated, type CompilerMessage } from './message';
import { joinLines, sitesIn, type Joining } from './quoted-code';

/** How the function holds the matched value, which a message seldom says. */
const HOLDINGS = ['owned', 'mutable', '&', '&mut '] as const;

interface Choices extends Joining {
  readonly holding: (typeof HOLDINGS)[number];
}

export function* draftsOfQuotes(message: CompilerMessage): Generator<Draft> {
  // An error of ownership names the variable that was matched.
  const blamed = /^\*?([a-z_]\w*(?:\.[a-z_]\w*)?)/.exec(standingAlone(codeSpansIn(message.headline)[0] ?? ''))?.[1];
  const isOfOwnership = /\b(?:moved?|borrow|assign)\b/.test(message.headline);
  for (const edition of [2021, 2024] as const) {
    for (const holding of HOLDINGS) {
      for (const subject of blamed && isOfOwnership ? ['value', blamed] : ['value']) {
        for (const catchAll of [true, false]) yield { ...draftOf(message, { holding, subject, catchAll }), edition };
      }
    }
  }
}

function draftOf(message: CompilerMessage, choices: Choices): Omit<Draft, 'edition'> {
  const facts = factsOf(message);
  const { types, matched, owner, variables } = facts;
  const { holding } = choices;
  // A function's first line is quoted for one parameter, and would hide those that are made here.
  const isHeader = (line: string): boolean => /\bfn \w/.test(line);
  const isSignature = facts.lines.length > 0 && facts.lines.every(isHeader);
  const lines = isSignature ? facts.lines : facts.lines.filter((line) => !isHeader(line));
  const isInUnshownLoop =
    stated(message, /(previous iteration) of loop/) && !lines.some((line) => /\b(?:loop|while|for)\b/.test(line));
  let body = joinLines(isInUnshownLoop ? ['loop {', ...lines.map((line) => `    ${line}`)] : lines, choices).join('\n');
  const { sites, plainLets } = sitesIn(body);

  const parameters = new Map<string, string>();
  const edits: { span: Span; text: string }[] = [];
  for (const [index, { patterns, scrutinee, isLoop }] of sites.entries()) {
    const guess = patterns
      .map((pattern) => types.guess(pattern, index === 0 ? owner : undefined))
      .reduce(merge, undefined);
    const place = placeOf(scrutinee);
    const [name = `value${index || ''}`, field] = place?.names ?? [];
    if (!place) edits.push({ span: scrutinee.span, text: name });
    if (parameters.has(name)) continue;
    const known = (index === 0 ? matched : undefined) ?? variables.get(place?.names.join('.') ?? '');
    const own = known ?? types.print(guess);
    const type = isLoop ? `Vec<${own}>` : place?.isBorrowed && known === matched ? own.replace(/^&(mut )?/, '') : own;
    if (field !== undefined) types.addHolder('Holder', field, type);
    const held = field === undefined ? type : 'Holder';
    parameters.set(
      name,
      holding === 'owned'
        ? `${name}: ${held}`
        : holding === 'mutable'
          ? `mut ${name}: ${held}`
          : `${name}: ${holding}${held}`,
    );
  }
  for (const { pattern, span } of plainLets) {
    if (pattern.kind === 'ident' && parameters.has(pattern.ident.name)) edits.push({ span, text: '' });
  }
  let end = Infinity;
  for (const { span, text } of edits.sort((a, b) => b.span.lo - a.span.lo)) {
    if (span.hi <= end) [body, end] = [body.slice(0, span.lo) + text + body.slice(span.hi), span.lo];
  }
  correctTypes(message, facts);

  // A variant that is taken for a variable is one that was not imported.
  const imports = message.code === 'E0170' ? [] : [...types.imported].map((each) => `use ${each}::*;`);
  const kept = body.split('\n').filter((line) => line.trim() !== '');
  return {
    code:
      isSignature && parameters.size === 0
        ? `${[...types.declarations(), body].join('\n\n')}\n`
        : inFunction([...types.declarations(), ...imports], [...parameters.values()], kept),
    assumed: [
      matched ? 'whatever the message does not say of the types' : 'the types, which are worked out from the patterns',
      'that the lines which it leaves out do not matter',
    ],
  };
}

/** A variable or one field of it, behind any `&` and `*`. */
function placeOf(expr: Expr): { names: string[]; isBorrowed: boolean } | undefined {
  if (expr.kind === 'borrow' || expr.kind === 'paren' || (expr.kind === 'unary' && expr.operator === '*')) {
    const inner = placeOf(expr.operand);
    return inner && { ...inner, isBorrowed: expr.kind === 'borrow' };
  }
  const base = expr.kind === 'field' ? expr.base : expr;
  const [only, other] = base.kind === 'path' ? base.path.segments : [];
  if (!only || other || !/^[a-z_]/.test(only.name) || (expr.kind === 'field' && /^\d/.test(expr.name.name)))
    return undefined;
  return { names: expr.kind === 'field' ? [only.name, expr.name.name] : [only.name], isBorrowed: false };
}
