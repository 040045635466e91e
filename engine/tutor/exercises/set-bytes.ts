/** Set the bytes of the matched place so that one arm runs, or so that the match is undefined. */
import { armsNamed, code, counted } from '../../base/wording';
import { printType } from '../../rust/types/print-type';
import { ByteSite } from '../../values/bytes/byte-site';
import { tryBytes } from '../../values/bytes/try-bytes';
import { right, siteOf, Unsuitable, unreadable, wrong, type Grader, type Setting } from './grader';
import { bareAnswer } from './typed-answer';

/** `goal` is an arm, from 0. */
export function setBytesGrader(setting: Setting, goal: number | 'undefined'): Grader {
  const checked = siteOf(setting);
  const site = ByteSite.of(checked);
  if (!(site instanceof ByteSite)) throw new Unsuitable(`the layout is not known: ${site.reason}`);
  const { size } = site.layout;
  const aim = goal === 'undefined' ? 'the match is undefined' : `${armsNamed([goal])} runs`;
  return {
    task: {
      form: 'type',
      label: `${counted(size, 'byte')} of ${code(printType(checked.site.ty))}, such that ${aim}`.replace(
        /^./,
        (first) => first.toUpperCase(),
      ),
      placeholder: 'Two hex digits for each byte',
    },
    solution: undefined,
    grade(answer) {
      const bytes = bareAnswer(answer);
      if (!bytes) return unreadable('Give the bytes first.');
      const attempt = tryBytes(checked, bytes);
      if (attempt.kind === 'refused') return unreadable(attempt.problem);
      const { verdict, story } = attempt;
      if (verdict.outcome === 'unknown') return unreadable(story.join(' '));
      const isMet = goal === 'undefined' ? verdict.outcome === 'undefined' : verdict.arm === goal + 1;
      // A wrong answer gets no picture, since that shows what every byte would mean.
      if (!isMet) return wrong(story.join(' '));
      if (verdict.dependsOnOrder)
        return wrong(`${story.join(' ')} Find bytes for which the order makes no difference.`);
      return { ...right(story.join(' ')), picture: { diagram: 'memory', options: { bytes } } };
    },
  };
}
