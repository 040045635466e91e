/** One place and the place that it hangs from, with nothing of the rest: what a wrong guess in an exercise is shown. */
import { code } from '../../base/wording';
import { fieldsIn, placesIn, type PlaceNode } from '../../checks/places/place-node';
import type { Viewer } from '../../rust/types/emptiness';
import type { Narrated } from '../view';
import { placeBox } from './boxes';
import type { PlacesData } from './data';

export const CLOSE_UP = 'close-up';

export function closeUp(root: PlaceNode, place: PlaceNode, viewer: Viewer): Narrated<PlacesData> {
  const bare = { reads: [], losesTrust: false, groups: [], groupsLeftOut: 0, pointee: undefined };
  const alone: PlaceNode = { ...place, ...bare };
  const parent = placesIn(root).find((each) => each.pointee === place || fieldsIn(each).includes(place));
  const shown = parent && {
    ...parent,
    ...bare,
    pointee: parent.pointee === place ? alone : undefined,
    groups: parent.groups
      .filter(({ fields }) => fields.includes(place))
      .map(({ ctor, fields, fieldsLeftOut }) => ({
        ctor,
        fields: [alone],
        fieldsLeftOut: fieldsLeftOut + fields.length - 1,
      })),
  };
  const stateOf = ({ name, validity }: PlaceNode): string =>
    `${code(name)} ${validity === 'known-valid' ? 'is known to be valid' : 'may be invalid'}`;
  const title = stateOf(place);
  const text = parent ? `It is reached from ${code(parent.name)}, and ${stateOf(parent)}.` : 'The path starts here.';
  return {
    title,
    steps: [{ id: CLOSE_UP, title, text, spans: place.span ? [place.span] : [] }],
    controls: [],
    data: {
      panels: [{ id: 'site', root: placeBox(shown ?? alone, { viewer, arm: 0 }), remarks: [] }],
      focus: [[place.id]],
    },
  };
}
