/** An author's own question. It is the one exercise whose answer does not come from the code. */
import { right, unreadable, wrong, type Grader } from './grader';

export function multipleChoiceGrader(labels: readonly string[], correct: number): Grader {
  const choices = labels.map((label, index) => ({ id: String(index), label }));
  return {
    task: { form: 'choose', label: 'Your answer', choices },
    solution: String(correct),
    grade(answer) {
      if (!choices.some(({ id }) => id === answer)) return unreadable('Choose an answer.');
      return answer === String(correct)
        ? right(labels[correct] ?? '')
        : wrong('That is not it. Read the code again, or take a hint.');
    },
  };
}
