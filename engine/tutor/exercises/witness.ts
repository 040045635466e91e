/** Assemble a witness from constructors. What is built is graded as any missing value is. */
import { PLAIN, printApplied } from '../../checks/matching/print-pattern';
import type { RustMatch } from '../../checks/matching/rust-match';
import { printType } from '../../rust/types/print-type';
import type { Ty } from '../../rust/types/ty';
import { fieldsOf } from '../../usefulness/constructors';
import type { Hole, Piece } from './exercise';
import type { Cell } from './find-value';
import { runOf, siteOf, type Grader, type Setting } from './grader';
import { missingValueGrader } from './missing-value';
import { openings } from './openings';

/** Stands for a field while a constructor is printed. No printed pattern holds it. */
const GAP = '\0';

export function witnessGrader(setting: Setting): Grader {
  const { match } = runOf(siteOf(setting));
  const cells = match.arms.map(({ pattern }) => pattern);
  return { ...missingValueGrader(setting), task: { form: 'assemble', hole: holeOf(match, match.type, cells) } };
}

function holeOf(match: RustMatch, type: Ty, cells: readonly Cell[]): Hole {
  return { type: printType(type), pieces: [...piecesOf(match, type, cells), { texts: ['_'], holes: [] }] };
}

function piecesOf(match: RustMatch, type: Ty, cells: readonly Cell[]): Piece[] {
  return openings(match, type, cells).flatMap(({ ctor, fields }): Piece[] => {
    // A string literal is a reference already.
    if (type.kind === 'ref' && type.target.kind === 'str') return piecesOf(match, type.target, fields.flat());
    if (ctor.kind === 'unlisted' && type.kind === 'str') return [{ texts: ['"any other text"'], holes: [] }];
    // A field that no pattern looks at is `_`, and asks for no choice.
    const holes = fieldsOf(match.types, type, ctor).map((field, index) => {
      const inner = fields[index] ?? [];
      return inner.some((cell) => cell.ctor.kind !== 'wildcard') ? [holeOf(match, field.type, inner)] : [];
    });
    const gaps = holes.map((hole) => (hole.length > 0 ? GAP : '_'));
    const text = printApplied(type, ctor, gaps, PLAIN);
    return text === '_' || ctor.kind === 'opaque' ? [] : [{ texts: text.split(GAP), holes: holes.flat() }];
  });
}
