/** What the editor draws over the text. Each kind is replaced whole, and until then follows the user's edits. */
import {
  RangeSet,
  StateEffect,
  StateField,
  type Extension,
  type Range,
  type RangeValue,
  type Text,
} from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker } from '@codemirror/view';

export interface Stretch {
  readonly lo: number;
  readonly hi: number;
}

function replaceableRanges<Value extends RangeValue>(): {
  field: StateField<RangeSet<Value>>;
  replace: (ranges: readonly Range<Value>[]) => StateEffect<unknown>;
} {
  const effect = StateEffect.define<RangeSet<Value>>();
  const field = StateField.define<RangeSet<Value>>({
    create: () => RangeSet.empty,
    update: (ranges, { effects, changes }) => effects.find((each) => each.is(effect))?.value ?? ranges.map(changes),
  });
  return { field, replace: (ranges) => effect.of(RangeSet.of(ranges, true)) };
}

function highlight(className: string): {
  extension: Extension;
  set: (stretches: readonly Stretch[]) => StateEffect<unknown>;
} {
  const mark = Decoration.mark({ class: className });
  const { field, replace } = replaceableRanges<Decoration>();
  return {
    extension: [field, EditorView.outerDecorations.from(field)],
    set: (stretches) => replace(stretches.filter(({ lo, hi }) => lo < hi).map(({ lo, hi }) => mark.range(lo, hi))),
  };
}

export const lit = highlight('cm-lit');
export const pointed = highlight('cm-pointed');
export const unreachable = highlight('cm-unreachable');

export interface Badge {
  readonly arm: number;
  readonly offset: number;
  readonly fill: string;
  readonly ink: string;
}

class ArmMarker extends GutterMarker {
  constructor(readonly badge: Badge) {
    super();
  }

  override eq({ badge }: ArmMarker): boolean {
    return badge.arm === this.badge.arm && badge.fill === this.badge.fill;
  }

  override toDOM(): Node {
    const element = document.createElement('span');
    element.className = 'cm-arm';
    element.textContent = String(this.badge.arm + 1);
    element.style.background = this.badge.fill;
    element.style.color = this.badge.ink;
    return element;
  }
}

const MOST_BADGES_ON_A_LINE = 3;
const armMarkers = replaceableRanges<GutterMarker>();

export function setBadges(doc: Text, badges: readonly Badge[]): StateEffect<unknown> {
  const markers = badges.map((badge) => new ArmMarker(badge).range(doc.lineAt(badge.offset).from));
  return armMarkers.replace(markers.filter(({ from }, index) => markers[index - MOST_BADGES_ON_A_LINE]?.from !== from));
}

export const annotations: Extension = [
  pointed.extension,
  lit.extension,
  unreachable.extension,
  armMarkers.field,
  gutter({ class: 'cm-arms', markers: (view) => view.state.field(armMarkers.field) }),
];
