import type { Topic } from '../../engine/base';
import { termsByForm, type Course, type Lesson } from '../contract/course';
import { NO_PROGRESS, stepToContinue, withChange, type Progress, type ProgressChange } from '../contract/progress';
import { notices } from '../ui/notices.svelte';
import { host } from './connect';
import { termFinder } from './find-terms';
import { navigation } from './navigation.svelte';

/** Typing is saved this long after the last key. Anything else is saved at once. */
const TYPING_PAUSE_MS = 250;

/** The course, and the learner's way through it. */
class Tutor {
  course = $state.raw<Course>({ lessons: [], chapters: [], glossary: [], folders: [], faults: [] });
  progress = $state.raw(NO_PROGRESS);
  loaded = $state(false);
  readonly terms = $derived(termsByForm(this.course.glossary));
  readonly findTerms = $derived(termFinder(this.terms));
  #loading: Promise<void> | undefined;
  /** Changes that the host does not have yet. One that failed stays here, and goes with the next. */
  #unsaved: ProgressChange | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Reads the course and the progress, the first time that it is called. */
  load(): Promise<void> {
    return (this.#loading ??= notices.attempt(async () => {
      addEventListener('beforeunload', () => void this.save());
      [this.course, this.progress] = await Promise.all([host.call('course', null), host.call('progress', null)]);
      this.loaded = true;
    }));
  }

  lesson(id: string | undefined): Lesson | undefined {
    return this.course.lessons.find((lesson) => lesson.id === id);
  }

  lessonOn(topic: Topic): Lesson | undefined {
    return this.course.lessons.find(({ topics }) => topics.includes(topic));
  }

  open(lesson: Lesson | undefined, step = lesson && stepToContinue(this.progress, lesson)): void {
    this.record(
      lesson && step ? { page: 'lesson', bookmark: { lesson: lesson.id, step: step.title } } : { page: 'map' },
    );
    navigation.go('learn');
  }

  show(page: 'map' | 'glossary'): void {
    this.record({ page });
    navigation.go('learn');
  }

  record(change: ProgressChange, typing = false): void {
    this.#unsaved = followedBy(this.#unsaved, { ...change, talliesBefore: this.progress.tallies });
    this.progress = withChange(this.progress, change);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), typing ? TYPING_PAUSE_MS : 0);
  }

  save(): Promise<void> {
    const change = this.#unsaved;
    this.#unsaved = undefined;
    if (!change) return Promise.resolve();
    return notices.attempt(async () => {
      try {
        const own = this.progress.tallies;
        const tallies = await host.call('saveProgress', change);
        const isNews = this.progress.tallies === own && JSON.stringify(tallies) !== JSON.stringify(own);
        if (isNews && !this.#unsaved) this.progress = { ...this.progress, tallies };
      } catch (error) {
        this.#unsaved = followedBy(change, this.#unsaved);
        throw error;
      }
    }, 'progress');
  }

  /** Takes what the host has after an import or a reset. */
  replace(progress: Progress): void {
    this.#unsaved = undefined;
    this.progress = progress;
  }
}

function followedBy(first: ProgressChange = {}, second: ProgressChange = {}): ProgressChange {
  const steps = { ...first.steps, ...second.steps };
  const seen = [...(first.seen ?? []), ...(second.seen ?? [])];
  const talliesBefore = first.talliesBefore ?? second.talliesBefore ?? {};
  return { ...first, ...second, seen, steps, tallies: { ...first.tallies, ...second.tallies }, talliesBefore };
}

export const tutor = new Tutor();
