/** What the course map's menu does with the learner's progress, and with folders of lessons. */
import { fileName } from '../../../contract/studies';
import { askWhere } from '../../../state/ask-where';
import { host } from '../../../state/connect';
import { tutor } from '../../../state/tutor.svelte';
import { notices } from '../../../ui/notices.svelte';
import { questions } from '../../../ui/questions.svelte';

export async function exportProgress(): Promise<void> {
  const where = await askWhere('Export progress', 'Export', 'matchscope-progress.json');
  await tutor.save();
  const path = where && (await host.call('exportProgress', where));
  if (path) notices.tell(`Exported your progress as ${fileName(path)}.`, 'confirmation');
}

export async function importProgress(): Promise<void> {
  const where = await askWhere('Import progress', 'Import');
  await tutor.save();
  const progress = where && (await host.call('importProgress', where));
  if (!progress) return;
  tutor.replace(progress);
  notices.tell('The progress in that file has been added to yours.', 'confirmation');
}

export async function resetProgress(): Promise<void> {
  const reply = await questions.ask({
    title: 'Reset your progress?',
    text: 'Your answers, your edits to the lessons’ code and your practice scores will be erased. To keep a copy, export them first.',
    choices: ['Erase progress'],
  });
  if (!reply) return;
  await tutor.save();
  tutor.replace(await host.call('resetProgress', null));
  notices.tell('Your progress has been reset.', 'confirmation');
}

export async function addFolder(): Promise<void> {
  const where = await askWhere('Add a folder of lessons', 'Add');
  const course = where && (await host.call('addLessonFolder', where));
  if (!course) return;
  const added = course.lessons.length - tutor.course.lessons.length;
  tutor.course = course;
  notices.tell(`Added ${added} ${added === 1 ? 'lesson' : 'lessons'}.`, 'confirmation');
}

export async function removeFolder(folder: string): Promise<void> {
  tutor.course = await host.call('removeLessonFolder', folder);
}

export async function rereadLessons(): Promise<void> {
  tutor.course = await host.call('course', null);
  notices.tell('The lessons have been read again.', 'confirmation');
}
