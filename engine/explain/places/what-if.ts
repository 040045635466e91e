/** "What if this place held an invalid value?" */
import type { Prose } from '../../base/finding';
import { capitalized, code } from '../../base/wording';
import type { EmptyCase } from '../../checks/places/empty-cases';
import { exposureOf, type Exposure } from '../../checks/places/invalid-value';
import { placesIn, type PlaceNode } from '../../checks/places/place-node';
import type { Site } from '../../rust/patterns/site';
import { emptinessOf, type Viewer } from '../../rust/types/emptiness';
import { printType } from '../../rust/types/print-type';
import type { Remark, Tone } from './data';
import { armName, readTold, type FocusedStep } from './narrate';

const MOST_ARMS = 5;

const OUTCOMES: Record<Exposure['outcome'], { tone: Tone; title: string }> = {
  'undefined-behaviour': { tone: 'error', title: 'undefined behaviour' },
  depends: { tone: 'warning', title: 'it depends on which part is wrong' },
  undecided: { tone: 'warning', title: 'Rust has not decided' },
  harmless: { tone: 'good', title: 'harmless' },
};

const TOO_LATE = { tone: 'neutral', title: 'harmless in itself' } as const;

export function whatIf(
  root: PlaceNode,
  invalid: PlaceNode,
  site: Site,
  viewer: Viewer,
  cases: readonly EmptyCase[],
): { remarks: Remark[]; steps: FocusedStep[] } {
  const [name, type] = [code(invalid.name), code(printType(invalid.ty))];
  const isEmpty = emptinessOf(invalid.ty, viewer) === 'empty';
  const tried = site.arms.slice(0, MOST_ARMS).map(({ written }, arm) => {
    return { written, exposure: exposureOf(root, invalid, isEmpty, arm) };
  });
  const fatal = tried.findIndex(({ exposure }) => exposure.outcome === 'undefined-behaviour');
  const arms = tried.map(({ written, exposure }, arm): Remark => {
    const tooLate = fatal >= 0 && fatal < arm && exposure.outcome === 'harmless';
    const { tone, title } = tooLate ? TOO_LATE : OUTCOMES[exposure.outcome];
    const text = exposureTold(exposure, name) + (tooLate ? ` But ${armName(site, fatal)} is tried first.` : '');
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

function exposureTold({ outcome, cause }: Exposure, name: Prose): Prose {
  if (!cause) return `It never reads ${name}, so what lies there does not matter.`;
  const act = `It ${readTold(cause, cause.place)}`;
  if (outcome === 'undefined-behaviour') {
    return `${act}${cause.where === 'around' ? `, and ${name} with it` : ''}. Reading an invalid value is undefined behaviour.`;
  }
  if (outcome === 'depends')
    return `${act}. That is undefined behaviour if this is the invalid part, and harmless if it is not.`;
  return cause.read === 'borrow'
    ? `${act}, which reads nothing. The Reference forbids making a reference to an invalid value, but says that this is still debated.`
    : `${act}, not ${name} itself. Whether a discriminant may name an empty variant is not settled; Miri treats that as undefined behaviour.`;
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
    : [
        'is broken, so safe code must never get here.',
        'is undecided: the Reference forbids this for now, and calls the point debated. The checker does not rely on it.',
      ];
  const text = `The safety invariant (what safe code may assume) ${safety} The validity invariant (what the compiler may assume) ${validity}`;
  return { id: 'invariants', tone: 'neutral', title: 'Safety and validity', text };
}
