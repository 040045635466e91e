import type { OtherDraft, Restored } from '../contract/draft';
import type { Host } from '../contract/host';
import { fileName } from '../contract/studies';
import { questions } from '../ui/questions.svelte';
import { host as connected } from './connect';
import { workspace as shown, type Workspace } from './workspace.svelte';

/** Keeps this tab's workbench with the host, and knows of the unsaved work that other tabs left. */
export class Drafts {
  others = $state.raw<readonly OtherDraft[]>([]);
  // A site that is served over plain HTTP has no `randomUUID`.
  readonly #page = crypto.getRandomValues(new Uint32Array(4)).join('-');
  #revision: string | undefined;
  /** While one draft gives way to another, a save would put the first in the place of the second. */
  #isChanging = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly host: Host,
  ) {}

  restore(restored: Restored): void {
    this.workspace.restore(restored);
    this.#revision = restored.draft?.revision;
    this.others = restored.otherDrafts;
  }

  async save(): Promise<void> {
    if (this.#isChanging) return;
    this.others = await this.host.call('saveDraft', {
      ...this.workspace.draft,
      page: this.#page,
      revision: this.#revision,
    });
  }

  async noticeReplaced(page: string): Promise<void> {
    if (page === this.#page && this.workspace.unsaved.length > 0) await this.save();
  }

  /** What is unsaved here stays, as one of the others. */
  async take({ revision }: OtherDraft): Promise<void> {
    await this.save();
    this.#isChanging = true;
    try {
      this.restore(await this.host.call('takeDraft', { page: this.#page, revision }));
    } finally {
      this.#isChanging = false;
    }
  }

  async discard({ revision, files }: OtherDraft): Promise<void> {
    const reply = await questions.ask({
      title: 'Discard those edits?',
      text: `The other tab’s edits to ${files.map((file) => `\`${fileName(file)}\``).join(', ')} are in no file. They will be erased, unless that tab is still open.`,
      choices: ['Discard edits'],
      isRisky: true,
    });
    if (!reply) return;
    await this.host.call('discardDraft', revision);
    this.others = this.others.filter((other) => other.revision !== revision);
  }
}

export const drafts = new Drafts(shown, connected);
