import { NEW_TALK, TALK_EXTENSION, TALK_LIMITS, talkFileName, type Talk, type TalkScene } from '../contract/talk';
import type { KeptTalk } from '../contract/talk-calls';
import { notices } from '../ui/notices.svelte';
import { questions } from '../ui/questions.svelte';
import { askWhere } from './ask-where';
import { host } from './connect';

const TYPING_PAUSE_MS = 300;
const MOST_UNDONE = 100;

interface Moment {
  readonly talk: Talk;
  readonly selected: number;
}

/** The talk in hand: its scenes, the changes that can be undone, and its file. */
class Talks {
  talk = $state.raw(NEW_TALK);
  selected = $state(0);
  loaded = $state(false);
  file = $state<string>();
  /** Why the file lacks the latest changes. */
  behind = $state<string>();
  /** The talk on the whole screen, which may be a lesson's, and the scene at which it opened. */
  presented = $state.raw<{ talk: Talk; scene: number }>();
  /** The talk in the export dialog. */
  exported = $state.raw<Talk>();
  /** The scene that is open in the workbench, which of its programs, and that session's count of loads when it was opened. */
  opened = $state.raw<{ scene: TalkScene; example: number; loads: number }>();

  #past = $state.raw<readonly Moment[]>([]);
  #future = $state.raw<readonly Moment[]>([]);
  /** The field that was last typed in. A run of keys there is undone as one. */
  #typing: string | undefined;
  #kept: KeptTalk = { talk: NEW_TALK, revision: -1 };
  #last: Promise<unknown> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Takes up what another tab or another program has changed, unless changes of our own are waiting. */
  refresh(): Promise<void> {
    return this.#inTurn('read talk', async () => {
      const kept = await host.call('keptTalk', null);
      if (this.talk !== this.#kept.talk) return;
      if (kept.revision !== this.#kept.revision) this.#take(kept);
      this.behind = kept.behind;
    });
  }

  change(changes: Partial<Talk>, selected = this.selected, typing?: string): void {
    if ((changes.scenes?.length ?? 0) > TALK_LIMITS.scenes)
      throw new Error(`A talk has at most ${TALK_LIMITS.scenes} scenes.`);
    if (typing === undefined || typing !== this.#typing)
      this.#past = [...this.#past.slice(-MOST_UNDONE), this.#moment()];
    this.#future = [];
    this.#show({ talk: { ...this.talk, ...changes }, selected }, typing);
  }

  insert(at: number, ...scenes: TalkScene[]): void {
    this.change({ scenes: this.talk.scenes.toSpliced(at, 0, ...scenes) }, at);
  }

  replace(at: number, scene: TalkScene, typing?: string): void {
    if (this.opened && this.opened.scene === this.talk.scenes[at]) this.opened = { ...this.opened, scene };
    this.change({ scenes: this.talk.scenes.with(at, scene) }, at, typing && `${at} ${typing}`);
  }

  remove(at: number): void {
    this.change({ scenes: this.talk.scenes.toSpliced(at, 1) }, at);
  }

  move(from: number, to: number): void {
    const { scenes } = this.talk;
    const scene = scenes[from];
    if (scene && scenes[to] && from !== to)
      this.change({ scenes: scenes.toSpliced(from, 1).toSpliced(to, 0, scene) }, to);
  }

  undo(): void {
    const moment = this.#past.at(-1);
    if (!moment) return;
    [this.#past, this.#future] = [this.#past.slice(0, -1), [...this.#future, this.#moment()]];
    this.#show(moment);
  }

  redo(): void {
    const moment = this.#future.at(-1);
    if (!moment) return;
    [this.#past, this.#future] = [[...this.#past, this.#moment()], this.#future.slice(0, -1)];
    this.#show(moment);
  }

  save(): Promise<void> {
    return this.#inTurn('talk', async () => {
      const { talk } = this;
      if (talk === this.#kept.talk) return;
      this.#kept = { ...(await host.call('changeTalk', { talk, revision: this.#kept.revision })), talk };
      this.behind = this.#kept.behind;
    });
  }

  async start(which: 'empty' | 'example'): Promise<void> {
    if (await this.#mayDrop())
      await this.#inTurn('talk file', async () => this.#take(await host.call('startTalk', which)));
  }

  async open(): Promise<void> {
    const where = (await this.#mayDrop()) && (await askWhere('Open a talk', 'Open', this.file));
    if (!where) return;
    await this.#inTurn('talk file', async () => {
      const kept = await host.call('openTalk', where);
      if (kept) this.#take(kept);
    });
  }

  /** Opens a talk that the user has chosen elsewhere. Resolves to whether they gave up the one in hand. */
  async openRecent(file: string): Promise<boolean> {
    await this.refresh();
    if (!(await this.#mayDrop())) return false;
    await this.#inTurn('talk file', async () => this.#take(await host.call('openRecentTalk', file)));
    return true;
  }

  /** Resolves to whether it was saved. */
  async saveAs(): Promise<boolean> {
    const where = await askWhere('Save the talk', 'Save', this.file ?? talkFileName(this.talk, TALK_EXTENSION));
    if (!where) return false;
    let saved = false;
    await this.#inTurn('talk file', async () => {
      const { talk } = this;
      const kept = await host.call('saveTalkAs', { talk, ...where });
      if (!kept) return;
      [this.#kept, this.file, this.behind, saved] = [{ ...kept, talk }, kept.file, undefined, true];
      notices.withdraw(({ action }) => action === 'talk');
    });
    return saved;
  }

  async #mayDrop(): Promise<boolean> {
    await this.save();
    if (this.talk.scenes.length === 0 || (this.file && !this.behind && this.talk === this.#kept.talk)) return true;
    const text = `"${this.talk.title}" is in no file as it stands, and another talk would take its place.`;
    const reply = await questions.ask({ title: 'Save this talk first?', text, choices: ['Discard it', 'Save as…'] });
    return reply !== undefined && (reply.choice === 'Discard it' || this.saveAs());
  }

  #moment(): Moment {
    return { talk: this.talk, selected: this.selected };
  }

  #show({ talk, selected }: Moment, typing?: string): void {
    this.talk = talk;
    this.selected = Math.max(0, Math.min(selected, talk.scenes.length - 1));
    this.#typing = typing;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), typing ? TYPING_PAUSE_MS : 0);
  }

  #take(kept: KeptTalk): void {
    [this.#kept, this.talk, this.file, this.behind] = [kept, kept.talk, kept.file, kept.behind];
    [this.#past, this.#future, this.#typing, this.selected, this.loaded] = [[], [], undefined, 0, true];
  }

  /** Each call waits for the one before, whose revision it needs. */
  #inTurn(action: string, work: () => Promise<void>): Promise<void> {
    const done = this.#last.then(() => notices.attempt(work, action));
    this.#last = done;
    return done;
  }
}

export const talks = new Talks();
