/** The words on a branch. */
import type { Prose } from '../../base/finding';
import { armsNamed, quote, withCommas } from '../../base/wording';
import { compareConstructors } from '../../checks/matching/parts';
import type { Ty } from '../../rust/types/ty';
import { isSingleton, type Constructor } from '../../usefulness/constructors';
import { printRegion, unspeakable } from '../coverage/labels';
import type { Subject } from '../subject';
import type { Answer } from './data';
import { edgesOf, LONGEST_TEXT, type Point } from './points';

const MOST_NAMED = 4;
const ELSE: Answer = { text: 'else', code: false };

/** For some of a point's branches together. With `spelt`, an `else` is named where it can be, as before a hole. */
export function answerOf(subject: Subject, point: Point, positions: readonly number[], spelt: boolean): Answer {
  const { decision } = point;
  if (decision.kind !== 'test') return { text: positions.map((each) => String(each === 0)).join(' | '), code: true };
  const edges = positions.flatMap((position) => edgesOf(point)[position] ?? []);
  if (edges.length === decision.edges.length) return { text: 'any', code: false };
  const { type } = decision.place;
  const rest = edges.find((edge) => edge.isRest);
  const others = (spelt ? rest?.others?.first(MOST_NAMED) : rest?.ctors) ?? [];
  const isNamed = (ctor: Constructor): boolean =>
    ctor.kind === 'range'
      ? (spelt || isSingleton(ctor)) && !unspeakable(type, ctor)
      : ['variant', 'bool', 'slice'].includes(ctor.kind);
  if (rest && !(others.length > 0 && others.every(isNamed))) return ELSE;

  const ctors = inRuns([...edges.flatMap((edge) => (edge.isRest ? [] : edge.ctors)), ...others]);
  const count = ctors.length + (rest?.others?.count ?? 0) - others.length;
  const names = ctors.slice(0, count > MOST_NAMED ? MOST_NAMED - 1 : count).map((ctor) => nameOf(subject, type, ctor));
  const more = count > names.length ? [`… ${withCommas(count - names.length)} more`] : [];
  return { text: [...names, ...more].join(' | ').slice(0, LONGEST_TEXT), code: true };
}

/** In order, with neighbouring ranges as one, and likewise the lengths that run up to an open one. */
function inRuns(ctors: Constructor[]): Constructor[] {
  const lastFirst: Constructor[] = [];
  for (const ctor of ctors.sort(compareConstructors).reverse()) {
    const next = lastFirst.at(-1);
    const isRun =
      ctor.kind === 'slice' && next?.kind === 'slice' && next.open && next.prefix + next.suffix === ctor.prefix + 1;
    if (isRun) lastFirst[lastFirst.length - 1] = { ...ctor, open: true };
    else if (ctor.kind === 'range' && next?.kind === 'range' && ctor.hi === next.lo)
      lastFirst[lastFirst.length - 1] = { ...ctor, hi: next.hi };
    else lastFirst.push(ctor);
  }
  return lastFirst.reverse();
}

function nameOf(subject: Subject, type: Ty, ctor: Constructor): string {
  if (ctor.kind === 'slice') return `${ctor.prefix + ctor.suffix}${ctor.open ? ' or more' : ''}`;
  if (ctor.kind === 'variant') return subject.constructorName(type, ctor);
  return (ctor.kind === 'float' && unspeakable(type, ctor)) || printRegion({ type, ctor, fields: [] });
}

/** The answer that leads to a point, as a clause: "`x` is `Some`". */
export function choiceOf(subject: Subject, { from }: Point, spelt: boolean): Prose | undefined {
  if (!from) return undefined;
  const asked = from.point.content;
  const { text, code } = answerOf(subject, from.point, [from.position], spelt);
  if (asked.kind === 'guard') return `the guard of ${armsNamed([asked.arm])} is ${text}`;
  if (asked.kind !== 'test') return undefined;
  const place = asked.test === 'length' ? `the length of ${quote(asked.place)}` : quote(asked.place);
  const isRange = asked.test !== 'length' && /[^.]\.\.|\.\.=/.test(text) && !text.startsWith('"');
  return `${place} is ${code ? `${isRange ? 'in ' : ''}${quote(text)}` : 'anything else'}`;
}
