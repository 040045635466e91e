import { BUILT_IN_LESSONS, readCourse } from '../../main/services/lessons/read-course';
import { serialize } from '../../main/services/store/format';
import { PROGRESS_FORMAT } from '../../main/services/store/progress-format';
import { NO_PROGRESS, NO_WORK, stepKey } from '../../renderer/contract/progress';
import { plainText } from '../../renderer/diagrams/kit/text';
import { testIn } from '../support/app';
import { scratchFolder } from '../support/cli';
import { startLearner } from './learner';
import { pictureFaults } from './legible';
import { expect } from './user';

const test = testIn('browser');
const lessons = readCourse([BUILT_IN_LESSONS]).lessons.map(({ lesson }) => lesson);

test('a first launch starts the course on its first puzzle', async () => {
  const user = await startLearner('browser');
  await user.button(/Start the course/).click();
  await expect(user.lesson).toContainText(`Lesson 1 of ${lessons.length} · Rust 1.95`);
  await expect(user.answer).toHaveCount(3);
});

test('every step of every lesson opens, with a picture that can be read in the smallest window, at the step that it names', async () => {
  // An exercise shows its picture once it has ended.
  const ended = lessons.flatMap((lesson) =>
    lesson.steps.map((step) => [stepKey(lesson, step), { ...NO_WORK, outcome: 'shown' }]),
  );
  const progress = serialize(PROGRESS_FORMAT, { ...NO_PROGRESS, steps: Object.fromEntries(ended) });
  const user = await startLearner('browser', scratchFolder({ 'progress.json': progress }));
  await user.page.emulateMedia({ reducedMotion: 'reduce' });
  await user.page.setViewportSize({ width: 1024, height: 700 });
  const faultsInPage = await user.page.evaluateHandle<typeof pictureFaults>(`(${pictureFaults})`);
  await user.button('Learn').click();
  await user.card(lessons[0]!.id).click();

  for (const { id, steps } of lessons) {
    // The pages are turned from within the page, since a round trip for each would take most of the time.
    const seen = await user.page.evaluate(
      async ([count, faults]) => {
        const find = (selector: string) => document.querySelector<HTMLElement>(selector);
        const pages = [];
        while (pages.length < count) {
          do await new Promise((resolve) => setTimeout(resolve, 5));
          while (find('[aria-busy=true]'));
          // The picture is composed once its room is known, and may then ask for more.
          for (let frames = 0; frames < 30 && (frames < 2 || faults(11).length > 0); frames++)
            await new Promise(requestAnimationFrame);
          const slider = find('[aria-label=Steps] input') as HTMLInputElement | null;
          pages.push({
            title: find('[aria-label=Text] h2')?.textContent,
            diagram: find('[data-diagram]:has([aria-label^="Diagram: "])')?.dataset.diagram,
            atEnd: slider?.value === slider?.max,
            faults: faults(11),
            failed: /could not be (set|drawn)|analysis stopped/.test(document.body.textContent ?? ''),
          });
          find('[data-onward]')?.click();
        }
        return pages;
      },
      [steps.length, faultsInPage] as const,
    );
    const wanted = steps.map(({ title, diagram, at }) => ({
      title: plainText(title),
      diagram,
      faults: [],
      failed: false,
      ...(at === 'last' && { atEnd: true }),
    }));
    expect(seen, id).toMatchObject(wanted);
  }
  await expect(user.page.getByText(`${lessons.length} of ${lessons.length} lessons done`)).toBeVisible();
}, 600_000);
