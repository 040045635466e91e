import type { Problem } from '../../../engine/practice/problem';
import { splitProse } from '../../diagrams/kit/text';
import { sourceOf } from '../../session/studies';
import type { LessonStep, RichText, TextNode } from '../course';
import { glossed, type TermFinder } from '../glossary/find-terms';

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
    options: {},
    at: exercise.kind === 'survivors' ? exercise.branch : 'last',
    exercise,
    hints: hints.map(paragraph),
    solution: paragraph(solution),
    answer,
  };
}
