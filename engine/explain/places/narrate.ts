/** The story of a site's places, from the local to what an arm reads. */
import type { Prose } from '../../base/finding';
import { capitalized, code, joined } from '../../base/wording';
import { fieldsIn, placesIn, type ArmRead, type PlaceNode } from '../../checks/places/place-node';
import type { Site } from '../../rust/patterns/site';
import { printType } from '../../rust/types/print-type';
import type { Step } from '../view';
import type { Derivation } from './data';

export type FocusedStep = Step & { readonly focus: readonly string[] };

const MOST_INNER_HOPS = 3;

/** A step for each place on the way to the matched one, and for the first few within it where trust is lost. */
export function hopSteps(root: PlaceNode, site: Site): FocusedStep[] {
  const places = placesIn(root);
  const parentOf = (place: PlaceNode): PlaceNode | undefined =>
    places.find((each) => each.pointee === place || fieldsIn(each).includes(place));
  const inner = places.filter((place) => place.role === 'part' && (place.losesTrust || place.hop === 'reference'));
  const told = [...places.filter((place) => place.role !== 'part'), ...inner.slice(0, MOST_INNER_HOPS)];
  const firstLoss = told.find((place) => place.losesTrust);
  return told.map((place, index) => {
    const parent = parentOf(place);
    const [title, text] = parent ? hopTold(place, parent) : startTold(place, site);
    return {
      id: place === firstLoss ? 'trust-lost' : index === 0 ? 'start' : `hop-${index}`,
      title,
      text: place.role === 'matched' && told.length > 1 ? `${text} This is the place that is matched.` : text,
      spans: [place.span ?? site.scrutinee?.span ?? site.span],
      focus: [place.id],
    };
  });
}

function startTold(place: PlaceNode, site: Site): [Prose, Prose] {
  const [name, type] = [code(place.name), code(printType(place.ty))];
  if (place.validity === 'maybe-invalid') {
    const why =
      place.hop === 'static'
        ? 'The compiler reaches a static through a pointer to it'
        : 'It comes from behind a pointer';
    return [
      `${name} is not known to be valid`,
      `${why}, so the checker does not assume that ${name} holds a valid ${type}.`,
    ];
  }
  const what =
    place.hop === 'local'
      ? 'a local variable'
      : site.scrutinee
        ? 'a value that was just computed'
        : 'the value that is handed to the pattern';
  return [
    `${name} is known to be valid`,
    `A place is a location in memory. ${name} is ${what}, so the checker may assume that it holds a valid ${type}.`,
  ];
}

const POINTERS = {
  reference: [
    'reference',
    'The checker trusts a reference, not what it points to: by an agreement of 2026, not yet ruled on, that need not be valid.',
  ],
  box: ['box', 'A box is a pointer, and the checker assumes nothing about what lies behind one.'],
  smart: [
    'smart pointer',
    'The compiler gets there through a reference, and assumes nothing about what lies behind one.',
  ],
  raw: ['raw pointer', 'Even safe code can point a raw pointer at anything, so the bytes there may be anything.'],
} as const;

function hopTold(place: PlaceNode, parent: PlaceNode): [Prose, Prose] {
  const [name, from] = [code(place.name), code(parent.name)];
  const state = place.validity === 'known-valid' ? 'known to be valid' : 'maybe invalid';
  switch (place.hop) {
    case 'union-field':
      return [
        place.losesTrust ? `Trust is lost at the union field ${name}` : `${name} is a field of a union`,
        `The fields of ${from} are views of the same bytes, and nothing records which was written last. So ${name} is maybe invalid.`,
      ];
    case 'reference':
    case 'box':
    case 'smart':
    case 'raw': {
      const [pointer, why] = POINTERS[place.hop];
      if (place.losesTrust)
        return [`Trust is lost behind the ${pointer} ${from}`, `${why} So ${name} is maybe invalid.`];
      const reason =
        place.validity === 'known-valid'
          ? `The proposal trusts a ${pointer} as far as the place that holds it`
          : 'Trust that is lost is never regained';
      return [`${name} lies behind the ${pointer} ${from}`, `${reason}, so ${name} is ${state}.`];
    }
    default:
      return [
        `${name} is part of ${from}`,
        `A field or element is as trusted as the place around it, so ${name} is ${state} too.`,
      ];
  }
}

export function readTold({ read }: Pick<ArmRead, 'read'>, place: Pick<PlaceNode, 'name'>): Prose {
  const name = code(place.name);
  switch (read) {
    case 'discriminant':
      return `reads the discriminant of ${name} (which variant it holds)`;
    case 'length':
      return `checks the length of ${name}`;
    case 'value':
      return `reads ${name}`;
    case 'borrow':
      return `borrows ${name}`;
    case 'pointer':
      return `follows ${name}`;
    case 'never':
      return `reads ${name} with \`!\``;
  }
}

export function armName(site: Site, arm: number): string {
  return site.kind === 'match' ? `arm ${arm + 1}` : 'the pattern';
}

export function readsStep(root: PlaceNode, site: Site, arm: number): FocusedStep {
  const reads = placesIn(root).flatMap((place) =>
    place.reads.filter((each) => each.arm === arm).map((each) => ({ ...each, place })),
  );
  const acts = [...new Set(reads.map((each) => readTold(each, each.place)))];
  const name = armName(site, arm);
  return {
    id: 'reads',
    title: acts.length > 0 ? `What ${name} reads` : `${capitalized(name)} reads nothing`,
    text:
      acts.length > 0
        ? `${capitalized(name)} ${joined(acts.slice(0, 4), acts.length)}. It touches nothing else.`
        : 'Naming a place does not read it, and neither does `_`. This would run even if the place held an invalid value.',
    spans:
      acts.length > 0
        ? reads.slice(0, 12).map((each) => each.span)
        : site.arms.slice(arm, arm + 1).map((each) => each.written.span),
    focus: reads.map((each) => each.place.id),
  };
}

/** The derivation as sentences, as far as it runs in one line. */
export function derivationTold({ subject, empty, because, parts }: Derivation, first = true): Prose {
  const own = first ? because : `${code(subject)} ${empty ? 'is empty' : 'is not empty'}: ${uncapitalized(because)}`;
  const [only, other] = parts;
  return only && !other && own.length < 160 ? `${own} ${derivationTold(only, false)}` : own;
}

export function uncapitalized(text: Prose): Prose {
  return text.charAt(0).toLowerCase() + text.slice(1);
}
