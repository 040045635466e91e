/** The words for what a match lacks. The card, `check` and every diagram's verdict say the same. */
import type { Prose, ShownGroup } from '../../base/finding';
import { armsNamed, capitalized, code, counted, joined, shortened } from '../../base/wording';
import type { Site } from '../../rust/patterns/site';
import { Exploration } from '../../usefulness/explore';
import { initialMatrix } from '../../usefulness/matrix';
import { legalityAt, legalPattern } from './legal-pattern';
import { missingGroups, withinLimits, type MissingGroup } from './missing-groups';
import { printWitness, rustcStyle } from './print-pattern';
import { witnessesOf, type RustMatch, type RustVerdict } from './rust-match';
import { someWithin } from './shape-pattern';

export interface MissingSummary {
  /** "One case is not handled", or "Two kinds of case are not handled" where the groups stand for more than they number. */
  readonly title: Prose;
  /** Names every group: "Every missing value has the shape `(_, Lit(_), Lit(_))`. …" */
  readonly sentence: Prose;
  /** The same, to stand beside the groups: "Every missing value has this shape. …" */
  readonly caption: Prose;
  /** The groups are rustc's own list, and that list is complete. */
  readonly listedByRustc: boolean;
  readonly groups: readonly ShownGroup[];
}

const MOST_ALTERNATIVES = 6;
const LONGEST_IN_A_SENTENCE = 140;
/** In cells of work. */
const SMALL_MATCH = 20_000;

/** With more arms than this, and as many missing values, a match is a generated table that no five patterns sum up. */
const TABLE = 500;

const known = new WeakMap<RustMatch, MissingSummary>();

/** For a match whose verdict has witnesses. */
export function summarizeMissing(site: Site, match: RustMatch, verdict: RustVerdict): MissingSummary {
  let summary = known.get(match);
  if (!summary) known.set(match, (summary = summarize(site, match, verdict)));
  return summary;
}

function summarize(site: Site, match: RustMatch, verdict: RustVerdict): MissingSummary {
  if (Math.min(match.arms.length, verdict.witnesses.count) > TABLE) return tooMany();
  const found = missingGroups(match);
  const legality = { ...legalityAt(site, match.types.viewer), mostAlternatives: MOST_ALTERNATIVES };
  const style = rustcStyle(site, match.rules);
  const groups = found.map(({ pattern, exact, example }): ShownGroup => {
    const value = example ?? (found.length === 1 ? witnessesOf(verdict)[0] : undefined);
    return { pattern: legalPattern(pattern, legality), exact, example: value && printWitness(value, style) };
  });
  const listedByRustc =
    found.length === verdict.witnesses.count && found.every(isOneCase) && isAll(match, found.length);
  const isOne = groups.length === 1;
  const number = listedByRustc ? counted(groups.length, 'case') : `${counted(groups.length, 'kind')} of case`;
  const title = `${capitalized(number)} ${isOne ? 'is' : 'are'} not handled`;
  const quoted = groups.map((group) => code(shortened(group.pattern, LONGEST_IN_A_SENTENCE)));
  const list = joined(quoted, quoted.length, 'or');
  const summary = { title, listedByRustc, groups };

  if (groups.every((group) => group.exact)) {
    const guarded = [...new Set(found.flatMap((group) => group.overlaps))].sort((a, b) => a - b);
    const about = (values: Prose): Prose =>
      guarded.length === 0
        ? `No arm takes ${values}.`
        : `No arm is sure to take ${values}: ${armsNamed(guarded)} ${guarded.length === 1 ? 'has a guard' : 'have guards'}.`;
    return {
      ...summary,
      sentence: about(list),
      caption: about(listedByRustc && isOne ? 'this value' : 'these values'),
    };
  }
  if (groups.at(-1)?.pattern === '_') {
    if (isOne) {
      const sentence = 'Some values have no arm, and no short pattern but `_` holds them all.';
      return { ...summary, sentence, caption: sentence };
    }
    const named = quoted.slice(0, -1);
    const about = (shapes: Prose): Prose =>
      `Some missing values have ${shapes}, and no short pattern but \`_\` holds the others.`;
    const caption = about(named.length === 1 ? 'the first shape' : 'these shapes');
    return { ...summary, sentence: about(`the shape ${joined(named, named.length, 'or')}`), caption };
  }
  const about = (shapes: Prose): Prose => `Every missing value has ${shapes}, though not every such value is missing.`;
  return {
    ...summary,
    sentence: about(`the shape ${list}`),
    caption: about(isOne ? 'this shape' : 'one of these shapes'),
  };
}

function tooMany(): MissingSummary {
  const sentence = 'The missing values are too many to sum up.';
  const groups = [{ pattern: '_', exact: false }];
  return { title: 'Many cases are not handled', sentence, caption: sentence, listedByRustc: false, groups };
}

function isOneCase({ pattern, exact }: MissingGroup): boolean {
  return exact && !someWithin(pattern, ({ ctor }) => ctor.kind === 'or');
}

/** Whether a list of every missing value, which the card offers, is this long too. */
function isAll(match: RustMatch, count: number): boolean {
  const mostWork = SMALL_MATCH + 20 * match.arms.length;
  const exploration = new Exploration(match, { allWitnesses: true, prune: true, mostWork });
  return withinLimits(() => exploration.explore(initialMatrix(match), 0).count) === count;
}
