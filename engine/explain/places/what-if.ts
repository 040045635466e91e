/** "What if this place held an invalid value?" */
import type { Prose } from '../../base/finding';
import { capitalized, code } from '../../base/wording';
import type { EmptyCase } from '../../checks/places/empty-cases';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { PlaceNames } from '../../checks/places/place-names';
import { placesIn, type PlaceNode } from '../../checks/places/place-node';
import type { Site } from '../../rust/patterns/site';
import { emptinessOf, type Viewer } from '../../rust/types/emptiness';
import { printType } from '../../rust/types/print-type';
import { REFERENCE_TARGETS } from '../memory/assurances';
import type { Remark, Tone } from './data';
import { exposureOf, type Exposure } from './exposure';
import { armName, readTold, type FocusedStep } from './narrate';

const MOST_ARMS = 5;
/** Past the first few, only arms that touch the place are told of. */
const MOST_LATER_ARMS = 2;

const OUTCOMES: Record<Exposure['outcome'], { tone: Tone; title: string }> = {
  'undefined-behaviour': { tone: 'error', title: 'undefined behaviour' },
  depends: { tone: 'warning', title: 'it depends on the bytes' },
  borrowed: { tone: 'warning', title: 'not yet promised to be allowed' },
  'not-reached': { tone: 'warning', title: 'the scrutinee comes first' },
  harmless: { tone: 'good', title: 'harmless' },
};

const TOO_LATE = { tone: 'neutral', title: 'harmless in itself' } as const;
const GUARDED = { tone: 'neutral', title: 'it depends on the guard' } as const;

export function whatIf(
  root: PlaceNode,
  invalid: PlaceNode,
  checked: CheckedSite,
  viewer: Viewer,
  cases: readonly EmptyCase[],
): { remarks: Remark[]; steps: FocusedStep[] } {
  const [name, type] = [code(invalid.name), code(printType(invalid.ty))];
  const isEmpty = emptinessOf(invalid.ty, viewer) === 'empty';
  const { site } = checked;
  const names = new PlaceNames(checked);
  const all = site.arms.map((each, arm) => ({ ...each, arm, exposure: exposureOf(site, root, invalid, isEmpty, arm) }));
  const touching = all.filter(({ exposure }) => exposure.cause);
  const tried = [
    ...all.slice(0, MOST_ARMS),
    ...touching.filter(({ arm }) => arm >= MOST_ARMS).slice(0, MOST_LATER_ARMS),
  ];
  const first = touching[0]?.arm ?? Infinity;
  const arms = tried.map(({ written, syntax, exposure, arm }): Remark => {
    const isHarmless = exposure.outcome === 'harmless';
    const [tooLate, guarded] = [isHarmless && first < arm, isHarmless && syntax?.guard !== undefined];
    const { tone, title } = guarded ? GUARDED : tooLate ? TOO_LATE : OUTCOMES[exposure.outcome];
    const own = guarded
      ? `Its pattern never reads ${name}, but its guard may.`
      : exposureTold(exposure, name, names, isEmpty);
    const text = own + (tooLate ? ` But ${armName(site, first)} is tried first.` : '');
    const told = { title: `${capitalized(armName(site, arm))}: ${title}`, text };
    return { id: `what-if-arm-${arm + 1}`, tone, arm, ...told, source: exposure.cause?.span ?? written.span };
  });
  const remarks = [...followed(invalid), ...arms, ...assumedAway(invalid, site, cases), invariants(root, invalid)];
  const span = site.scrutinee?.span ?? site.span;
  const supposing: FocusedStep = {
    id: 'what-if',
    title: `Suppose ${name} held an invalid value`,
    text: `${isEmpty ? `${type} has no values, so any bytes there are invalid` : `Its bytes would be no ${type} at all`}. To read it would be undefined behaviour: the program could then do anything. So does this match read it?`,
    spans: [invalid.span ?? span],
    focus: [invalid.id],
  };
  const steps = remarks.map(({ id, title, text, source, tone }): FocusedStep => {
    return { id, title, text, spans: [source ?? span], focus: [id], mark: tone === 'error' ? 'error' : undefined };
  });
  return { remarks, steps: [supposing, ...steps] };
}

function exposureTold({ outcome, cause }: Exposure, name: Prose, names: PlaceNames, isEmpty: boolean): Prose {
  if (outcome === 'not-reached')
    return `Before any arm is tried, the program follows a pointer that lies in the bytes of ${name}.`;
  if (!cause) return `It reads none of the bytes of ${name}, so what lies there does not matter.`;
  const { read, where } = cause;
  const act = `It ${readTold(cause, { name: names.of(cause.place) })}`;
  if (outcome === 'borrowed') return `${act}, which reads nothing. ${REFERENCE_TARGETS}`;
  if (read === 'borrow')
    return `${act}. A reference to a type without values is undefined behaviour, even if nothing reads it.`;
  if (outcome === 'undefined-behaviour')
    return `${act}${where === 'around' ? `, and ${name} with it` : ''}. Reading an invalid value is undefined behaviour.`;
  const either = 'They may choose another arm, or make the read undefined behaviour.';
  if (where === 'beside') return `${act}, which shares bytes with ${name}. ${either}`;
  if (where !== 'around')
    return `${act}. That is undefined behaviour if this is the invalid part, and harmless if it is not.`;
  return isEmpty
    ? `${act}. If that names the variant that holds ${name}, which has no values, rustc treats the read as undefined behaviour.`
    : `${act}, which may be kept in the bytes of ${name}. ${either}`;
}

function followed(invalid: PlaceNode): Remark[] {
  if (invalid.role !== 'way' || !invalid.pointee) return [];
  const text = `To find ${code(invalid.pointee.name)}, the program reads the pointer ${code(invalid.name)}, before any arm is tried.`;
  return [
    { id: 'what-if-scrutinee', tone: 'error', title: 'The scrutinee: undefined behaviour', text, source: invalid.span },
  ];
}

/** A case that the match leaves out is one that the compiled code assumes cannot happen. */
function assumedAway(invalid: PlaceNode, site: Site, cases: readonly EmptyCase[]): Remark[] {
  const related = ({ place }: EmptyCase): boolean =>
    placesIn(place).includes(invalid) || placesIn(invalid).includes(place);
  const leftOut = cases.some((each) => each.treatment !== 'required' && related(each));
  if (site.arms.length > 0) return [];
  const remark = leftOut
    ? {
        tone: 'error' as const,
        title: 'No arms: undefined behaviour',
        text: `A match without arms asserts that ${code(invalid.name)} is valid, and so that this line is never reached. With a \`_\` arm it would read nothing, and be harmless.`,
      }
    : {
        tone: 'neutral' as const,
        title: 'No arms: rustc rejects the match',
        text: `To accept it, rustc would have to assume that ${code(invalid.name)} is valid, though nothing in the code reads it.`,
      };
  return [{ id: 'what-if-no-arms', ...remark }];
}

function invariants(root: PlaceNode, invalid: PlaceNode): Remark {
  const last = placesIn(root).findLast(
    (place) => !['field', 'local'].includes(place.hop) && placesIn(place).includes(invalid),
  );
  const unchecked = last?.hop === 'raw' || last?.hop === 'union-field';
  const [safety, validity] = unchecked
    ? [
        'holds: safe code can build this state.',
        `holds too: ${last.hop === 'raw' ? 'a raw pointer promises nothing about its target' : 'a union promises nothing about any one field'}. That is why reading it needs \`unsafe\`.`,
      ]
    : ['is broken, so safe code must never get here.', `may hold. ${REFERENCE_TARGETS}`];
  const text = `The safety invariant (what safe code may assume) ${safety} The validity invariant (what the compiler may assume) ${validity}`;
  return { id: 'invariants', tone: 'neutral', title: 'Safety and validity', text };
}
