/** Following a link into the static site, and making one to what is on screen. */
import type { Ticket } from '../../engine/tutor';
import type { Lesson, LessonStep } from '../contract/course';
import { NO_WORK } from '../contract/progress';
import type { Link, Site } from '../contract/site';
import { changePractice, leaveProblem } from '../screens/tutor/practice/actions';
import { navigation } from '../state/navigation.svelte';
import { tutor } from '../state/tutor.svelte';
import { workspace } from '../state/workspace.svelte';
import { notices } from '../ui/notices.svelte';

/** Follows the link in the address, and each that is put there later. */
export function followLinks(site: Site): Promise<void> {
  const followAddress = async (): Promise<void> => {
    const fragment = location.hash.slice(1);
    if (fragment === '') return;
    // A reload must find the user's work, and not start from the link again.
    history.replaceState(null, '', location.pathname + location.search);
    await notices.attempt(async () => follow(await site.readLink(fragment)), 'link');
  };
  addEventListener('hashchange', followAddress);
  return followAddress();
}

async function follow(link: Link): Promise<void> {
  // It may ask about unsaved edits, and so wait for the page.
  if (link.kind === 'snippet') return void notices.attempt(() => workspace.openStudy(link.study), 'link');
  await tutor.load();
  if (!tutor.loaded) return;
  if (link.kind === 'lesson') return tutor.open(...placeOf(link, tutor.course.lessons));
  const { ticket } = link;
  const current = tutor.progress.practice.current?.ticket;
  if (!current || !isSameTicket(current, ticket)) {
    leaveProblem();
    changePractice({ choice: ticket.topic, difficulty: ticket.difficulty, current: { ticket, work: NO_WORK } });
  }
  navigation.go('practice');
}

function isSameTicket(a: Ticket, b: Ticket): boolean {
  return a.topic === b.topic && a.difficulty === b.difficulty && a.seed === b.seed && a.series === b.series;
}

/** Without a step where the link names none. */
export function placeOf(link: Extract<Link, { kind: 'lesson' }>, lessons: readonly Lesson[]): [Lesson, LessonStep?] {
  const lesson = lessons.find(({ id }) => id === link.lesson);
  if (!lesson) throw new Error('This link names a lesson that this site does not have.');
  if (!link.step) return [lesson];
  const step = lesson.steps.find(({ title }) => title === link.step) ?? lesson.steps[Number(link.step) - 1];
  if (!step) throw new Error(`This link names a step that the lesson “${lesson.title}” does not have.`);
  return [lesson, step];
}

/** Undefined on a screen that no link leads to. */
export function linkToScreen(): Link | undefined {
  const { page, bookmark, practice } = tutor.progress;
  if (navigation.screen === 'workbench') return { kind: 'snippet', study: workspace.session.study };
  if (navigation.screen === 'practice') return practice.current && { kind: 'problem', ticket: practice.current.ticket };
  return navigation.screen === 'learn' && page === 'lesson' && bookmark ? { kind: 'lesson', ...bookmark } : undefined;
}

export async function addressOf(site: Site, link: Link): Promise<string> {
  return new URL(`#${await site.writeLink(link)}`, location.href).href;
}
