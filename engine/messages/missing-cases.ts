/** A `match` that lacks the cases that a message names. rustc shows at most its last arm, so the others are made up. */
import { parsePattern } from '../rust/syntax/parse';
import { findingsIn, inFunction, type Draft } from './draft';
import { factsOf, openEnumOf, standingAlone, witnessesOf } from './facts';
import { merge } from './guessed-types';
import { stated, type CompilerMessage } from './message';
import { joinLines, sitesIn } from './quoted-code';

const MOST_ROUNDS = 8;

export function* draftsOfMatch(message: CompilerMessage): Generator<Draft> {
  const { types, matched, owner, lines } = factsOf(message);
  const lastArms = message.suggested
    .map(({ text }) => standingAlone(text, owner))
    .filter((text) => text.includes('=>') && !text.includes('todo!()'));
  const quoted = joinLines([...lines, ...lastArms], { subject: 'value', catchAll: false }).join('\n');
  const site = sitesIn(quoted).sites.find(({ arms, patterns }) => arms.length === patterns.length);
  const textOf = ({ span }: { span: { lo: number; hi: number } }): string => quoted.slice(span.lo, span.hi);
  const arms = site?.arms.filter(({ pattern }) => pattern.kind !== 'error') ?? [];
  const shown = arms.map(
    ({ pattern, guard }) => `${textOf(pattern)}${guard ? ` if ${textOf(guard)}` : ''} => todo!(),`,
  );

  const missing = witnessesOf(message);
  // A witness has a struct's fields in the order of their declaration, which an arm need not.
  for (const each of missing) if (each.includes(': ')) types.guess(parsePattern('quoted', each, 2024).node, owner);
  const patterns = [
    ...arms.map(({ pattern }) => pattern),
    ...missing.map((each) => parsePattern('quoted', each, 2024).node),
  ];
  const guessed = patterns.map((pattern) => types.guess(pattern, owner)).reduceRight(merge, undefined);
  const type = matched ?? types.print(guessed);
  const isCutShort = stated(message, /and (\d+) more not covered/) !== undefined;
  // Beyond the three in the headline, it points at variants in the enum's declaration.
  for (const name of owner && isCutShort ? pointedAt(message) : []) {
    if (name === owner) continue;
    types.addVariant(owner ?? '', name);
    missing.push(`${owner}::${name} { .. }`);
  }

  const name = site && /^[a-z_]\w*$/.test(textOf(site.scrutinee)) ? textOf(site.scrutinee) : 'value';
  const codeWith = (all: readonly string[]): string =>
    inFunction(
      [...types.declarations(), ...[...types.imported].map((each) => `use ${each}::*;`)],
      [`${name}: ${type}`],
      [`match ${name} {`, ...all.map((arm) => `    ${arm}`), '}'],
    );
  const assumed = [
    ...(openEnumOf(message) ? ['`Future`, which stands for the variants that its crate hides or may add'] : []),
    ...(matched ? [] : ['the type of the matched value']),
    ...(types.declarations().length > 0 ? ['whatever the message does not say of the types'] : []),
  ];
  const isWhole = lines.some((line) => /\bmatch\b.*\{.*\}/.test(line));
  if (isWhole) yield { code: codeWith(shown), edition: 2021, assumed };

  // The arms that are not shown must have had something to match.
  if (shown.length === 0 && !isWhole) types.addToEnums('Other');
  const hasOther = types.declarations().some((each) => each.includes('    Other,'));
  const others = otherCases(codeWith, [...shown, ...missing.map((each) => `${each} => todo!(),`)]);
  const made = others.map((each) => `${each} => todo!(), // assumed`);
  yield {
    code: codeWith([...made, ...shown]),
    edition: 2021,
    assumed: [
      ...assumed,
      ...(hasOther ? ['`Other`, which stands for the variants that your arms handle'] : []),
      made.length > 0 ? 'the arms so marked, which stand for yours' : 'that the match has no other arms',
      ...(isCutShort ? ['that the cases which rustc counts but does not name are handled'] : []),
    ],
  };
}

function pointedAt({ quotes }: CompilerMessage): string[] {
  const marked = quotes.flatMap(({ text, marks }) =>
    text.includes('match ') ? [] : marks.map(({ from, to }) => text.slice(from, to)),
  );
  return marked.filter((name) => /^[A-Z]\w*$/.test(name));
}

/** Patterns for the values that these arms leave, which the checker itself names a few at a time. */
function otherCases(codeWith: (arms: readonly string[]) => string, arms: readonly string[]): string[] {
  const found: string[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const code = codeWith([...arms, ...found.map((each) => `${each} => todo!(),`)]);
    const left = findingsIn({ code, edition: 2021 }).flatMap(({ subject }) =>
      subject?.kind === 'missing' ? subject.witnesses : [],
    );
    if (left.length === 0) break;
    found.push(...left);
  }
  return found;
}
