import { basename, parse, resolve } from 'node:path';
import * as v from 'valibot';
import type { HostCalls, Opened, Picked } from '../../../renderer/contract/host';
import { isOfKind, OPENABLE_FILE, STUDY_FILE } from '../base/file-kinds';
import { namedPlace } from '../base/named-place';
import { PATH, STUDY, TYPED_PATH, WHERE } from '../base/schemas';
import { UserError } from '../base/user-error';
import { decodeText, readTextFile } from '../files/text-files';
import { loneSource } from '../projects/locate';
import { parseStudy, printStudy } from '../store/study-file';
import { parseTalk, TALK_FILE } from '../store/talk-file';
import type { Context } from './context';
import { handler, type Handlers } from './handler';
import type { Recent } from './recent';

type DocumentCalls = Pick<HostCalls, 'open' | 'openRecent' | 'openBytes' | 'readFile' | 'save' | 'saveStudy'>;

const OVER = { ...WHERE, base: v.optional(v.string()) };

/** `named` is a path, which may end in `:LINE` or `:LINE:COLUMN`. */
export async function openAndRemember({ documents }: Context, recent: Recent, named: string): Promise<Picked> {
  const { path, at } = namedPlace(named);
  const opened: Picked = isOfKind(path, TALK_FILE) ? talkAt(path) : await documents.open(path);
  await recent.add(path);
  return at && opened.kind !== 'study' && opened.kind !== 'talk' ? { ...opened, at } : opened;
}

/** A damaged talk is refused before the user is asked to give up the one in hand. */
function talkAt(file: string): Picked {
  parseTalk(readTextFile(file).text, file);
  return { kind: 'talk', file };
}

export function documentHandlers(context: Context, recent: Recent): Handlers<DocumentCalls> {
  const { shell, documents, engine } = context;
  const remembered = async (saved: string | null, from: string | undefined): Promise<string | null> => {
    if (saved !== null && saved !== from) await recent.add(resolve(saved));
    return saved;
  };
  return {
    open: handler(v.object({ what: v.picklist(['file', 'folder']), path: TYPED_PATH }), async ({ what, path }) => {
      const chosen = await shell.chooseToOpen(what === 'file' ? OPENABLE_FILE : what, path);
      return chosen === undefined ? null : openAndRemember(context, recent, chosen);
    }),
    openRecent: handler(PATH, (path) => openAndRemember(context, recent, recent.listed(path))),
    openBytes: handler(v.object({ name: PATH, bytes: v.string() }), ({ name, bytes }): Opened => {
      const file = basename(name);
      if (isOfKind(file, TALK_FILE))
        throw new UserError(`Use "Open" for ${file}, so that changes to the talk go to its file.`);
      const { text } = decodeText(Buffer.from(bytes, 'base64'), file);
      if (isOfKind(file, STUDY_FILE)) return { kind: 'study', file, study: parseStudy(text, file) };
      return { kind: 'file', file, text, edition: loneSource(file, text).edition };
    }),
    readFile: handler(PATH, (file) => documents.read(file)),
    save: handler(v.object({ file: PATH, text: v.string(), as: v.boolean(), ...OVER }), async (request) =>
      remembered(await documents.save(request), request.file),
    ),
    saveStudy: handler(
      v.object({ study: STUDY, file: v.optional(PATH), ...OVER }),
      async ({ study, file, ...where }) => {
        const { disk } = documents.workspaceOf(study.source);
        const text = printStudy(await engine.answer('selfContained', { study, disk }));
        const named = file ?? `${parse(study.source.file).name}.matchscope`;
        return remembered(
          await documents.save({ ...where, file: named, text, as: file === undefined }, STUDY_FILE),
          file,
        );
      },
    ),
  };
}
