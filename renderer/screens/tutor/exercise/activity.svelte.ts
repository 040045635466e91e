import type { Exercise, Grade } from '../../../../engine/tutor';
import { isEdited, type LessonStep } from '../../../contract/course';
import type { PreparedStep } from '../../../contract/exercises';
import { bestOf, NO_WORK, type Outcome, type Work } from '../../../contract/progress';
import type { Source } from '../../../contract/source';
import { LAST_STEP } from '../../../contract/studies';
import { host } from '../../../state/connect';
import type { Session } from '../../../state/session.svelte';
import { messageOf } from '../../../ui/notices.svelte';
import { assemble } from './assembly';

/** Where the work on a step goes. */
export interface Keeper {
  keep(work: Work, typing: boolean): void;
  /** A wrong answer was given, and the exercise goes on. It may never end. */
  missed(): void;
  /** The exercise has just ended. */
  ended(work: Work): void;
}

/** One step of a lesson, or one problem, under way: it sets the session, takes answers and gives hints. */
export class Activity {
  work = $state.raw(NO_WORK);
  prepared = $state.raw<PreparedStep>();
  /** Why the step cannot be set: its author's fault, or the engine's. */
  failure = $state<string>();
  /** Of the last answer that was checked. */
  grade = $state.raw<Grade>();
  /** Of the answer as it stands, checked or not: a pattern's map, or what has become of code that was right. */
  live = $state.raw<Grade>();
  checking = $state(false);
  #asked = 0;
  #left = false;

  constructor(
    readonly step: LessonStep,
    readonly session: Session,
    work: Work,
    private readonly keeper: Keeper,
  ) {
    this.work = work;
  }

  /** Whether there is a question still to answer. */
  get isOpen(): boolean {
    return this.step.exercise !== undefined && this.work.outcome === undefined && this.failure === undefined;
  }

  get isEdit(): boolean {
    return isEdited(this.step.exercise);
  }

  /** Whether the session holds anything but the step's own code. */
  get isChanged(): boolean {
    return this.prepared !== undefined && !isSame(this.session.source, this.step.source);
  }

  /** A question about the step's code cannot be answered while other code is on show. */
  get isAstray(): boolean {
    return this.isOpen && this.isChanged && !this.isEdit;
  }

  /** One right answer: the author's, or else the engine's. */
  get solution(): string | undefined {
    return this.step.answer ?? this.prepared?.solution;
  }

  async start(): Promise<void> {
    const { session, step } = this;
    const { source, site, exercise } = step;
    if (this.isOpen) session.concealed = true;
    const prepared = await host.call('prepareStep', { source, site, exercise }).catch((error: unknown) => {
      this.failure = messageOf(error);
      return { siteId: undefined };
    });
    if (this.#left) return;
    const drafts = Object.entries(this.work.texts).filter(([file]) => Object.hasOwn(source.texts, file));
    const drafted = { ...source, texts: { ...source.texts, ...Object.fromEntries(drafts) } };
    // With the same code, the picture moves on from the step before instead of being drawn anew.
    if (!isSame(session.source, drafted)) session.load({ ...session.study, source: drafted, site: prepared.siteId });
    this.prepared = prepared;
    this.#showStep();
    await this.#follow();
  }

  leave(): void {
    this.#left = true;
  }

  /** Keeps the learner's edits. Call it whenever the session's source changes. */
  noteEdits(): void {
    if (!this.prepared || this.#left) return;
    const edited = Object.entries(this.session.source.texts).filter(
      ([file, text]) => text !== this.step.source.texts[file],
    );
    const texts = Object.fromEntries(edited);
    if (JSON.stringify(texts) === JSON.stringify(this.work.texts)) return;
    // A counterexample is about the code as it was checked.
    if (this.isOpen && this.grade?.picture) this.grade = { result: this.grade.result, text: this.grade.text };
    this.#update({ texts }, true);
    if (this.isEdit) void this.#follow();
  }

  /** Brings back the step's code and picture. The editor's undo still has the learner's version. */
  reset(): void {
    const { texts, rules, edition, typeHints } = this.step.source;
    for (const [file, text] of Object.entries(texts)) this.session.setText(file, text);
    this.session.change({ rules, edition, typeHints });
    this.noteEdits();
    if (this.isOpen) this.grade = undefined;
    this.#showStep();
  }

  setAnswer(answer: string): void {
    this.#update({ answer }, true);
    void this.#follow();
  }

  async check(): Promise<void> {
    const { source, exercise } = this.step;
    const task = this.prepared?.task;
    if (!exercise || !task || !this.isOpen || this.isAstray || this.checking) return;
    const built = task.form === 'assemble' ? assemble(task.hole, this.work.answer) : undefined;
    if (built?.next) return void (this.grade = { result: 'unreadable', text: 'Fill every hole first.' });
    const answer = this.isEdit ? (this.session.source.texts[source.file] ?? '') : (built?.text ?? this.work.answer);
    const grade = await this.#gradeOf(exercise, answer);
    if (this.#left || !this.isOpen) return;
    this.grade = grade;
    if (grade.result === 'wrong') this.#update({ misses: this.work.misses + 1 });
    if (grade.result === 'right') this.#end('solved');
    else if (grade.result === 'wrong' && exercise.kind === 'predict') this.#end('missed');
    else this.#showStep();
    if (grade.result === 'wrong' && this.isOpen) this.keeper.missed();
  }

  takeHint(): void {
    this.#update({ hints: this.work.hints + 1 });
  }

  async showSolution(): Promise<void> {
    const { source, exercise } = this.step;
    const { solution } = this;
    if (!exercise || solution === undefined || this.checking) return;
    const grade = await this.#gradeOf(exercise, solution);
    if (this.#left || !this.isOpen) return;
    if (this.isEdit) this.session.setText(source.file, solution);
    else if (this.isChanged) this.reset();
    this.grade = grade;
    this.#end('shown');
  }

  tryAgain(): void {
    this.#update({ ...NO_WORK, outcome: undefined, best: bestOf(this.work) });
    this.reset();
    void this.#follow();
  }

  /** Grades the answer as it stands, which counts for nothing. */
  async #follow(): Promise<void> {
    const { source, site, exercise } = this.step;
    const asked = ++this.#asked;
    const isFollowed = this.isEdit ? this.work.outcome === 'solved' : exercise?.kind === 'pattern' && this.isOpen;
    if (!exercise || !isFollowed) return void (this.live = undefined);
    const answer = this.isEdit ? (this.session.source.texts[source.file] ?? '') : this.work.answer;
    const live = await host.call('gradeAnswer', { source, site, exercise, answer }).catch(() => undefined);
    // Half-typed text is no pattern, and the map should not blink at each key.
    if (asked === this.#asked) this.live = live && { ...live, map: live.map ?? (answer ? this.live?.map : undefined) };
  }

  async #gradeOf(exercise: Exercise, answer: string): Promise<Grade> {
    const { source, site } = this.step;
    this.checking = true;
    try {
      return await host.call('gradeAnswer', { source, site, exercise, answer });
    } catch (error) {
      return { result: 'unreadable', text: messageOf(error) };
    } finally {
      this.checking = false;
    }
  }

  #update(changes: Partial<Work>, typing = false): void {
    this.work = { ...this.work, ...changes };
    this.keeper.keep(this.work, typing);
  }

  #end(outcome: Outcome): void {
    this.#update({ outcome });
    this.live = undefined;
    if (this.grade?.code) this.session.setText(this.step.source.file, this.grade.code);
    this.keeper.ended(this.work);
    this.#showStep();
  }

  #showStep(): void {
    const { session, prepared, isOpen } = this;
    const { diagram, at } = this.step;
    const picture = this.grade?.picture;
    // The picture of a right answer shows the learner's own bytes.
    const options = { ...this.step.options, ...(this.grade?.result === 'right' && picture?.options) };
    session.concealed = isOpen;
    if (prepared?.siteId !== undefined) session.selectSite(prepared.siteId);
    session.tried = { value: (!isOpen && options.value) || '', guards: options.guards ?? {} };
    if (!isOpen) session.show(diagram, options, at === 'first' ? 0 : at === 'last' ? LAST_STEP : at);
    else if (picture) session.show(picture.diagram, picture.options, picture.step);
    // A step lights its source in the editor, and this one gives nothing away.
    else session.show('coverage', {}, 0);
  }
}

function isSame(a: Source, b: Source): boolean {
  const keyOf = ({ file, texts, externs, edition, rules }: Source): string =>
    JSON.stringify([file, texts, externs, edition, rules]);
  return keyOf(a) === keyOf(b);
}
