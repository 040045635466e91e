/** Pick the place where trust is lost: one that may be invalid, inside one that is known valid. */
import type { Prose } from '../../base/finding';
import { code } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { variantOf } from '../../checks/matching/print-pattern';
import type { RustMatch } from '../../checks/matching/rust-match';
import { PlaceNames } from '../../checks/places/place-names';
import { placesIn } from '../../checks/places/place-node';
import { placeTreeOf } from '../../checks/places/place-tree';
import { CLOSE_UP } from '../../explain/places/close-up';
import { validityOf, type Place } from '../../rust/patterns/place';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { fieldColumns, type Column } from '../../usefulness/matrix';
import type { Grade, TaskPlace } from './exercise';
import type { Cell } from './find-value';
import { right, runOf, siteOf, Unsuitable, unreadable, wrong, type Grader, type Setting } from './grader';
import { openings } from './openings';

interface Stop extends TaskPlace {
  readonly valid: boolean;
  /** How it is reached from the place around it. */
  readonly way: keyof typeof WAYS;
  readonly within: readonly Stop[];
}

const WAYS = {
  start: 'is where the path starts',
  static: 'is a static, which the compiler reaches through a pointer',
  field: 'is only a part of the place around it',
  reference: 'lies behind a reference',
  box: 'lies behind a box',
  smart: 'lies behind a smart pointer',
  raw: 'lies behind a raw pointer',
  union: 'is a field of a union',
} satisfies Record<string, Prose>;

/** How many levels of fields are offered below what the patterns name. */
const UNNAMED_LEVELS = 1;

export function trustGrader(setting: Setting): Grader {
  const checked = siteOf(setting);
  const root = pathOf(checked);
  const parents = new Map<Stop, Stop | undefined>([[root, undefined]]);
  for (const stop of parents.keys()) for (const inner of stop.within) parents.set(inner, stop);
  const stops = [...parents.keys()];
  const losesTrust = (stop: Stop): boolean => !stop.valid && parents.get(stop)?.valid !== false;
  const first = stops.find(losesTrust);
  if (!first) throw new Unsuitable('every place is known to be valid');
  if (stops.length === 1) throw new Unsuitable('there is only one place to pick');
  return {
    task: { form: 'place', label: 'The first place that may be invalid', root: withoutAnswers(root) },
    solution: first.id,
    grade(answer) {
      const stop = stops.find(({ id }) => id === answer);
      if (!stop) return unreadable('Choose a place.');
      const told = `${code(stop.name)} ${WAYS[stop.way]}`;
      if (losesTrust(stop)) return right(`${told}, so from here on the compiler does not assume a valid value.`);
      // A field that no pattern looks at is not drawn, but shares the validity of the place around it.
      const picture = pictureOf(checked, stop) ?? pictureOf(checked, parents.get(stop) ?? stop);
      if (stop.valid) return wrong(`${told}, and is still known to be valid. Trust is not lost here.`, picture);
      const around = code(parents.get(stop)?.name ?? '');
      return wrong(`${code(stop.name)} may be invalid, but so may ${around} around it. Look further out.`, picture);
    },
  };
}

/** Only the chosen place, since the whole Places diagram would give the answer away. */
function pictureOf(checked: CheckedSite, { name, type }: Stop): Grade['picture'] {
  // The diagram spells out every dereference, and names no variant.
  const fieldsOf = (path: string): string => path.replace(/[*()]| in \w+$/g, '');
  const place = placesIn(placeTreeOf(checked)).find(
    (each) => fieldsOf(each.name) === fieldsOf(name) && printType(each.ty) === type,
  );
  return place && { diagram: 'places', options: { mode: CLOSE_UP, subtree: place.id } };
}

function withoutAnswers({ id, name, type, within }: Stop): TaskPlace {
  return { id, name, type, within: within.map(withoutAnswers) };
}

/** From the variable, by way of the scrutinee, into what the patterns look at. */
function pathOf(checked: CheckedSite): Stop {
  const { match } = runOf(checked);
  const cells = match.arms.map(({ pattern }) => pattern);
  const names = new PlaceNames(checked);
  const column = { type: match.type, valid: match.valid };
  const { scrutinee } = checked.site;
  let stop = { ...stopAt(match, names, column, cells, 'value', UNNAMED_LEVELS), way: wayTo(scrutinee) };
  for (let place = baseOf(scrutinee); place; place = baseOf(place)) {
    const valid = validityOf(place, checked.rules.trustReferences) === 'known-valid';
    const name = nameOf(checked, place);
    stop = { id: `${stop.id}^`, name, type: printType(place.ty), valid, way: wayTo(place), within: [stop] };
  }
  return stop;
}

function baseOf(place: Place | undefined): Place | undefined {
  return place && 'base' in place ? place.base : undefined;
}

function nameOf(checked: CheckedSite, place: Place): string {
  if (place.kind !== 'deref') return checked.textOf(place.span);
  // The brackets of `(*ptr).field` are no part of the name of `*ptr`.
  return place.implicit ? `*${nameOf(checked, place.base)}` : checked.textOf(place.span).replace(/^\((.*)\)$/s, '$1');
}

function wayTo(place: Place | undefined): Stop['way'] {
  if (place?.kind === 'deref') return place.pointer;
  if (place?.kind === 'union-field') return 'union';
  return place?.kind === 'static' ? 'static' : baseOf(place) ? 'field' : 'start';
}

function stopAt(
  match: RustMatch,
  names: PlaceNames,
  column: Column<Ty>,
  cells: readonly Cell[],
  id: string,
  spare: number,
): Stop {
  const within = openings(match, column.type, cells).flatMap(({ ctor, fields, isWritten }, branch) => {
    // What a reference points at is always offered, since that is where trust so often ends.
    const left = isWritten || ctor.kind === 'ref' ? spare : spare - 1;
    if (left < 0) return [];
    return fieldColumns(match, column, ctor).map((field, index) =>
      stopAt(match, names, field, fields[index] ?? [], `${id}/${branch}.${index}`, left),
    );
  });
  const { ctor, column: outer } = column.origin ?? {};
  const variant = outer && ctor?.kind === 'variant' ? ` in ${variantOf(outer.type, ctor)?.name}` : '';
  const way =
    ctor?.kind === 'ref' ? 'reference' : ctor?.kind === 'deref' ? 'smart' : ctor?.kind === 'union' ? 'union' : 'field';
  // Slices of several lengths share their elements.
  const distinct = within.filter((stop, index) => within.findIndex(({ name }) => name === stop.name) === index);
  return {
    id,
    name: names.of(column) + variant,
    type: printType(column.type),
    valid: column.valid,
    way,
    within: distinct,
  };
}
