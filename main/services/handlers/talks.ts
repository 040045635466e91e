import { join } from 'node:path';
import * as v from 'valibot';
import { NEW_TALK } from '../../../renderer/contract/talk';
import type { HostCalls } from '../../../renderer/contract/host';
import { INDEX, PATH, STUDY, WHERE } from '../base/schemas';
import { KEPT_TALK_FORMAT, NO_TALK, TalkInHand } from '../documents/kept-talk';
import type { EngineThread } from '../engine/engine-thread';
import { readTextFile } from '../files/text-files';
import { BUILT_IN_LESSONS } from '../lessons/read-course';
import { parseTalk, TALK, TALK_FILE, TALK_SCENE } from '../store/talk-file';
import type { Context } from './context';
import { talkExporter } from './export-talk';
import { handler, type Handlers } from './handler';
import type { Recent } from './recent';

type TalkCall = Extract<keyof HostCalls, `${string}Talk${string}`> | 'packStudy' | 'resolveScene';

const EXAMPLE_TALK = join(BUILT_IN_LESSONS, 'empty-match.talk');

export function talkHandlers(context: Context, recent: Recent): Handlers<Pick<HostCalls, TalkCall>> {
  const { shell, documents, engine } = context;
  const inHand = new TalkInHand(context.openStore('talk.json', KEPT_TALK_FORMAT, NO_TALK), shell);
  context.onClose(() => inHand.settled());
  let opened: EngineThread | undefined;
  const thread = (): EngineThread => (opened ??= context.openThread());
  return {
    keptTalk: handler(v.null(), () => inHand.latest()),
    changeTalk: handler(v.object({ talk: TALK, revision: INDEX }), ({ talk, revision }) =>
      inHand.change(talk, revision),
    ),
    startTalk: handler(v.picklist(['empty', 'example']), (which) =>
      inHand.start(which === 'empty' ? NEW_TALK : parseTalk(readTextFile(EXAMPLE_TALK).text, EXAMPLE_TALK)),
    ),
    openTalk: handler(v.object(WHERE), async ({ path }) => {
      const file = await shell.chooseToOpen(TALK_FILE, path);
      return file === undefined ? null : inHand.open(file);
    }),
    openRecentTalk: handler(PATH, (path) => inHand.open(recent.listed(path))),
    saveTalkAs: handler(v.object({ talk: TALK, ...WHERE }), ({ talk, ...where }) => inHand.saveAs(talk, where)),
    packStudy: handler(STUDY, (study) =>
      engine.answer('selfContained', { study, disk: documents.workspaceOf(study.source).disk }),
    ),
    resolveScene: handler(TALK_SCENE, (scene) => thread().answer('resolveScene', scene)),
    ...talkExporter(context, thread),
  };
}
