import * as v from 'valibot';
import type { HostCalls } from '../../../renderer/contract/host';
import { NO_PROGRESS, withChange, withImported, type Progress } from '../../../renderer/contract/progress';
import { deserializeChosen, serialize } from '../store/format';
import { PROGRESS_CHANGE, PROGRESS_FORMAT } from '../store/progress-format';
import type { Store } from '../store/store';
import { handler, type Handlers } from './handler';

export const PROGRESS_FILE_NAME = 'matchscope-progress.json';

/** The learner's progress, in a store of any kind. How a file comes and goes is the host's own matter. */
export class KeptProgress {
  constructor(private readonly store: Store<Progress>) {}

  handlers(): Handlers<Pick<HostCalls, 'progress' | 'saveProgress' | 'resetProgress'>> {
    const { store } = this;
    return {
      progress: handler(v.null(), () => this.latest()),
      saveProgress: handler(PROGRESS_CHANGE, (change) =>
        store.update((old) => withChange(old, change)).then(({ tallies }) => tallies),
      ),
      resetProgress: handler(v.null(), () => store.update(() => NO_PROGRESS)),
    };
  }

  async exported(): Promise<string> {
    return serialize(PROGRESS_FORMAT, await this.latest());
  }

  /** Adds the progress in the file called `name`, and gives the sum. */
  import(text: string, name: string): Promise<Progress> {
    const imported = deserializeChosen(PROGRESS_FORMAT, text, name, 'a file of progress');
    return this.store.update((own) => withImported(own, imported));
  }

  private async latest(): Promise<Progress> {
    await this.store.settled();
    return this.store.read();
  }
}
