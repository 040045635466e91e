/** "Reach it another way": the same arms, four times. */
import type { Prose } from '../../base/finding';
import { code } from '../../base/wording';
import { matchOf } from '../../checks/matching/rust-match';
import { emptyCasesIn } from '../../checks/places/empty-cases';
import { otherWays, type Way } from '../../checks/places/other-ways';
import { placeTreeOf, type PlacesInput } from '../../checks/places/place-tree';
import { placeBox } from './boxes';
import { caseRemark, missingRemark } from './cases';
import type { Panel, Remark } from './data';
import { uncapitalized, type FocusedStep } from './narrate';

const WAYS: Record<Way, { title: string; doubt: Prose }> = {
  value: { title: 'By value', doubt: '' },
  reference: { title: 'Behind a reference', doubt: 'The checker trusts `r`, not what it points to.' },
  raw: { title: 'Behind a raw pointer', doubt: 'Safe code can point `p` at anything.' },
  union: { title: 'In a union field', doubt: 'Another field may have written these bytes.' },
};

export function reachedFourWays(input: PlacesInput, arm: number): { panels: Panel[]; steps: FocusedStep[] } {
  const ways = otherWays(input).map((reached) => {
    const { way, text, site, rules } = reached;
    const match = matchOf(site, rules);
    const root = placeTreeOf(reached, arm);
    const cases = emptyCasesIn(root, match);
    const telling = cases.find((each) => each.unhandled) ?? cases[0];
    const id = `${way}:remark`;
    const covered: Remark = {
      id,
      tone: 'good',
      title: 'Nothing more is needed',
      text: 'No case is empty, so how the value is reached makes no difference to the verdict.',
    };
    const missing = telling?.unhandled ? undefined : missingRemark(site, match, id);
    const remark = missing ?? (telling ? caseRemark(telling, site, match, id) : covered);
    const trust = match.valid ? `${code(text)} is known to hold a valid value.` : WAYS[way].doubt;
    const exception = telling && !match.valid && telling.treatment !== 'required';
    const panel: Panel = {
      id: way,
      heading: { title: WAYS[way].title, code: `match ${text}` },
      root: placeBox(root, { viewer: match.types.viewer, arm, prefix: `${way}:` }),
      remarks: [
        {
          ...remark,
          text: missing || exception || (match.valid && telling?.treatment === 'required') ? remark.text : trust,
        },
      ],
    };
    const step: FocusedStep = {
      id: `way-${way}`,
      title: `${WAYS[way].title}: ${uncapitalized(remark.title)}`,
      text: match.valid ? remark.text : `${trust} ${remark.text}`,
      spans: [input.site.scrutinee?.span ?? input.site.span],
      mark: remark.tone === 'error' ? 'error' : undefined,
      focus: [way, id],
    };
    return { panel, step };
  });
  return { panels: ways.map((each) => each.panel), steps: ways.map((each) => each.step) };
}
