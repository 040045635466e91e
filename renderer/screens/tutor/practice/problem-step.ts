import type { Problem } from '../../../../engine/tutor';
import type { LessonStep, RichText, TextNode } from '../../../contract/course';
import { sourceOf } from '../../../contract/studies';
import { splitProse } from '../../../diagrams/kit/text';
import { glossed, type TermFinder } from '../../../state/find-terms';

/** A problem is set just as a lesson's exercise is. */
export function stepOf(problem: Problem, findTerms: TermFinder): LessonStep {
  const { code, exercise, title, question, hints, answer, solution, diagram } = problem;
  const paragraph = (prose: string): RichText => {
    const children = glossed(splitProse(prose), findTerms).map(({ text, code: isCode, term }): TextNode => {
      if (term) return { tag: 'term', target: term.name, children: [text] };
      return isCode ? { tag: 'code', children: [text] } : text;
    });
    return [{ tag: 'p', children }];
  };
  return {
    title,
    text: paragraph(question),
    source: sourceOf('problem.rs', code, 2021),
    diagram,
    options:
      exercise.kind === 'which-arm' ? { value: exercise.value } : exercise.kind === 'bytes' ? { bytes: answer } : {},
    at: exercise.kind === 'survivors' ? exercise.branch : 'last',
    exercise,
    hints: hints.map(paragraph),
    solution: paragraph(solution),
    answer,
  };
}
