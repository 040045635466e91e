/** The Places diagram: which memory a site goes through, which of it is trusted, and what that means for empty cases. */
import { code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { matchOf } from '../../checks/matching/rust-match';
import { emptyCasesIn } from '../../checks/places/empty-cases';
import { placesIn, type PlaceNode } from '../../checks/places/place-node';
import { placeTreeOf } from '../../checks/places/place-tree';
import { printType } from '../../rust/types/print-type';
import { ByteSite } from '../../values/bytes/byte-site';
import type { Action, Control, Narrated, ViewOptions } from '../view';
import { placeBox } from './boxes';
import { missingRemark } from './cases';
import { CLOSE_UP, closeUp } from './close-up';
import type { Panel, PlacesData, Remark } from './data';
import { emptinessRemarks } from './emptiness-remarks';
import { hopSteps, readsStep, type FocusedStep } from './narrate';
import { reachedFourWays } from './ways';
import { whatIf } from './what-if';

const MOST_CHOICES = 30;
const OTHER_WAYS = 'ways';

export function explainPlaces(checked: CheckedSite, options: ViewOptions): Narrated<PlacesData> {
  const { site, run } = checked;
  const arm = site.arms[options.arm ?? 0] ? (options.arm ?? 0) : 0;
  const root = placeTreeOf(checked, arm);
  const near = options.mode === CLOSE_UP && placesIn(root).find(({ id }) => id === options.subtree);
  if (near) return closeUp(root, near, matchOf(site, checked.rules).types.viewer);
  const fourWays = options.mode === OTHER_WAYS && run !== undefined;
  const doubted = fourWays ? [] : placesIn(root).filter((place) => place.validity === 'maybe-invalid');
  const invalid = doubted.find(({ id, name }) => options.invalidPlace === id || options.invalidPlace === name);
  const { panels, steps } = fourWays ? reachedFourWays(checked, arm) : asWritten(checked, root, arm, invalid);
  const type = code(printType(site.ty));
  return {
    title: fourWays
      ? `The same arms, reached in four ways`
      : `The places of this match on ${type}, and which are trusted`,
    steps: steps.map(({ focus, ...step }) => step),
    controls: [
      ...armControl(checked, arm),
      ...whatIfControl(doubted, invalid),
      ...(run ? [waysControl(fourWays)] : []),
      ...(ByteSite.of(checked) instanceof ByteSite ? [memoryLink(arm)] : []),
    ],
    data: { panels, arm: site.arms.length > 0 ? arm : undefined, focus: steps.map((step) => step.focus) },
  };
}

function asWritten(
  checked: CheckedSite,
  root: PlaceNode,
  arm: number,
  invalid: PlaceNode | undefined,
): { panels: Panel[]; steps: readonly FocusedStep[] } {
  const { site, rules, run, reason } = checked;
  const match = run?.match ?? matchOf(site, rules);
  const { viewer } = match.types;
  const span = site.scrutinee?.span ?? site.span;
  const cases = run ? emptyCasesIn(root, match) : [];
  const emptiness = emptinessRemarks(root, site, match, cases);
  const actionOn = (place: PlaceNode, group?: string): Action | undefined => {
    const why = invalid ? undefined : emptiness.explainedBy.get(group ?? place.id);
    if (why) return { kind: 'step', id: why };
    if (group || place.validity === 'known-valid') return undefined;
    return { kind: 'options', set: { invalidPlace: place === invalid ? '' : place.id } };
  };
  const panel = (remarks: readonly Remark[]): Panel[] => [
    { id: 'site', root: placeBox(root, { viewer, arm, invalid, actionOn }), remarks },
  ];
  if (invalid) {
    const { remarks, steps } = whatIf(root, invalid, checked, viewer, cases);
    return { panels: panel(remarks), steps };
  }

  const opening = [...hopSteps(root, site), ...(site.arms.length > 0 ? [readsStep(root, site, arm)] : [])];
  const missing = run && !cases.some((each) => each.unhandled) ? missingRemark(site, match, 'verdict') : undefined;
  const closing = missing ?? (emptiness.remarks.length > 0 ? undefined : nothingEmpty(run ? undefined : reason));
  const steps = [...opening, ...emptiness.steps];
  if (!closing) return { panels: panel(emptiness.remarks), steps };
  const { id, title, text } = closing;
  return {
    panels: panel([...emptiness.remarks, closing]),
    steps: [...steps, { id, title, text, spans: [span], focus: [id], mark: missing && 'error' }],
  };
}

function nothingEmpty(uncheckedBecause: string | undefined): Remark {
  const [title, text] = uncheckedBecause
    ? ['There is no verdict', `This site is not checked: ${uncheckedBecause}.`]
    : [
        'No case is empty here',
        'Validity decides only whether an empty case needs an arm, so it has no bearing on this verdict.',
      ];
  return { id: 'verdict', tone: 'neutral', title, text };
}

function armControl({ site }: CheckedSite, selected: number): Control[] {
  if (site.arms.length < 2) return [];
  const first = Math.max(0, selected - MOST_CHOICES + 1);
  const choices = site.arms.slice(first, first + MOST_CHOICES).map((_, index) => ({
    label: `arm ${first + index + 1}`,
    action: { kind: 'options', set: { arm: first + index } } as const,
  }));
  return [{ kind: 'choice', label: 'Reads of', selected: selected - first, choices }];
}

function whatIfControl(doubted: readonly PlaceNode[], invalid: PlaceNode | undefined): Control[] {
  if (doubted.length === 0) return [];
  const choice = (label: string, invalidPlace: string) =>
    ({ label, action: { kind: 'options', set: { invalidPlace } } }) as const;
  const choices = [
    choice('nothing', ''),
    ...doubted.map(({ id, name, ty }) =>
      choice(code(doubted.filter((each) => each.name === name).length > 1 ? `${name}: ${printType(ty)}` : name), id),
    ),
  ];
  return [{ kind: 'choice', label: 'What if invalid', selected: invalid ? doubted.indexOf(invalid) + 1 : 0, choices }];
}

function waysControl(on: boolean): Control {
  return {
    kind: 'toggle',
    label: 'Reach it another way',
    on,
    action: { kind: 'options', set: { mode: on ? '' : OTHER_WAYS } },
  };
}

function memoryLink(arm: number): Control {
  return { kind: 'button', label: 'Set its bytes', action: { kind: 'memory', set: { arm } } };
}
