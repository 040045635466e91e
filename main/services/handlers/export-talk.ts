import * as v from 'valibot';
import { FORMATS, SECONDS_PER_STEP, THEMES } from '../../../renderer/contract/export-choices';
import { talkFileName } from '../../../renderer/contract/talk';
import type { HostCalls } from '../../../renderer/contract/host';
import { TALK_FORMATS } from '../../../renderer/contract/talk-calls';
import { talkStyle } from '../../../renderer/diagrams/slides/talk-slides';
import { WHERE } from '../base/schemas';
import { Turns } from '../base/turns';
import type { EngineThread } from '../engine/engine-thread';
import { renderInThread } from '../export/export-thread';
import { writeUserFiles } from '../files/user-files';
import { TALK } from '../store/talk-file';
import type { Context } from './context';
import { handler, type Handlers } from './handler';

const REQUEST = v.object({
  talk: TALK,
  format: v.picklist(TALK_FORMATS),
  theme: v.picklist(THEMES),
  shape: v.picklist(['16:9', '4:3']),
  ...WHERE,
});

export function talkExporter(
  { shell, onClose }: Context,
  thread: () => EngineThread,
): Handlers<Pick<HostCalls, 'exportTalk' | 'cancelTalkExport'>> {
  const turns = new Turns();
  onClose(async () => turns.next());
  return {
    exportTalk: handler(REQUEST, async ({ talk, format, theme, shape, path: typed, agreed }) => {
      const signal = turns.next();
      const { name, scale = 1 } = FORMATS[format];
      const chosen = await shell.chooseToSave({ name, extensions: [format] }, talkFileName(talk, format), typed);
      if (!chosen) return null;
      const { path, mayReplace } = chosen;
      const warnings: string[] = [];
      const contents = async (): Promise<readonly Uint8Array[] | null> => {
        const job = { talk: await thread().answer('resolveTalk', talk), style: talkStyle(shape, theme) };
        const exported = await renderInThread(
          { ...job, format, scale, seconds: SECONDS_PER_STEP.usual },
          { signal, onProgress: (progress) => shell.emit('exportProgress', progress) },
        );
        warnings.push(...(exported?.warnings ?? []));
        return exported && exported.files;
      };
      const written = await writeUserFiles(shell, {
        paths: [path],
        granted: mayReplace ? path : undefined,
        agreed,
        contents,
      });
      return written ? { path, warnings } : null;
    }),
    cancelTalkExport: handler(v.null(), () => (turns.next(), null)),
  };
}
