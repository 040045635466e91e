/** Predict the verdict. */
import type { Finding } from '../../base/finding';
import type { Choice } from './exercise';
import { right, Unsuitable, unreadable, wrong, type Grader, type Setting } from './grader';

const OUTCOMES = {
  compiles: 'It compiles cleanly',
  warns: 'It compiles, with a warning',
  rejected: 'It is rejected',
};

export function predictionGrader({ analysis, file }: Setting): Grader {
  const findings = analysis.findings();
  const atLevel = (wanted: Finding['level']): Finding | undefined => findings.find(({ level }) => level === wanted);
  const error = atLevel('error');
  const unsure = analysis.report(file).sites.find(({ status, trivial }) => status !== 'checked' && !trivial);
  if (unsure && !error) throw new Unsuitable(`\`${unsure.title}\` is not checked: ${unsure.reason}`);

  const cause = error ?? atLevel('warning');
  const solution = error ? 'rejected' : cause ? 'warns' : 'compiles';
  const text = cause ? `${OUTCOMES[solution]}. ${cause.title.replace(/\.?$/, '.')}` : `${OUTCOMES[solution]}.`;
  const choices: Choice[] = Object.entries(OUTCOMES).map(([id, label]) => ({ id, label }));
  return {
    task: { form: 'choose', label: 'Your prediction', choices },
    solution,
    grade(answer) {
      if (!Object.hasOwn(OUTCOMES, answer)) return unreadable('Choose one of the three.');
      return answer === solution ? right(text) : wrong(text);
    },
  };
}
