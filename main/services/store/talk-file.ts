/** A talk's file: YAML, with each program as a block of text, and without what goes without saying. */
import * as v from 'valibot';
import { parseDocument, stringify, visit } from 'yaml';
import {
  NEW_TALK,
  TALK_EXTENSION,
  TALK_LIMITS,
  type Example,
  type Talk,
  type TalkScene,
} from '../../../renderer/contract/talk';
import type { FileKind } from '../base/file-kinds';
import { DIAGRAM, SOURCE, VIEW_OPTIONS } from '../base/schemas';
import { UserError } from '../base/user-error';
import { deserializeChosen, serialize, type Format, type Syntax } from './format';
import { PACKED_SOURCE } from './study-file';

export const TALK_FILE: FileKind = { name: 'Matchscope talk', extensions: [TALK_EXTENSION] };

const DEFAULTS = { file: 'example.rs', edition: 2024, rules: 'stable' } as const;
const WORDS = v.pipe(v.string(), v.maxLength(TALK_LIMITS.words, `more than ${TALK_LIMITS.words} characters`));
const SAID = v.optional(WORDS);
const OWN_WORDS = { title: SAID, caption: SAID, notes: SAID };
const POINTER = { label: SAID, site: v.optional(v.string()), line: SAID };
const STUDY = {
  kind: v.literal('study'),
  ...OWN_WORDS,
  diagram: DIAGRAM,
  options: v.optional(VIEW_OPTIONS, {}),
  steps: v.optional(v.pipe(v.array(v.string()), v.nonEmpty())),
};

/** The file and the page differ only in how they write a source. A misspelt key is refused, lest a save drop it. */
function sceneSchema(source: v.GenericSchema<unknown, Example['source']>): v.GenericSchema<unknown, TalkScene> {
  const example = v.strictObject({ ...POINTER, source });
  return v.variant('kind', [
    v.strictObject({ kind: v.literal('title'), ...OWN_WORDS }),
    v.strictObject({ kind: v.literal('text'), ...OWN_WORDS }),
    v.strictObject({ ...STUDY, ...POINTER, source }),
    v.strictObject({ kind: v.literal('comparison'), ...OWN_WORDS, before: example, after: example }),
    v.strictObject({
      kind: v.literal('grid'),
      ...OWN_WORDS,
      examples: v.pipe(
        v.array(example),
        v.nonEmpty(),
        v.maxLength(TALK_LIMITS.examples, `more than ${TALK_LIMITS.examples} examples`),
      ),
    }),
  ]);
}

function talkSchema(scene: v.GenericSchema<unknown, TalkScene>): v.GenericSchema<unknown, Talk> {
  return v.strictObject({
    title: v.optional(WORDS, NEW_TALK.title),
    scenes: v.pipe(v.array(scene), v.maxLength(TALK_LIMITS.scenes, `more than ${TALK_LIMITS.scenes} scenes`)),
  });
}

const ANY = v.optional(v.unknown());
const WRITTEN_SOURCE = v.pipe(
  v.strictObject({
    file: v.optional(v.string(), DEFAULTS.file),
    code: v.string(),
    files: v.optional(v.record(v.string(), v.string())),
    ...v.entriesFromList(['edition', 'rules', 'root', 'externs', 'crates', 'cfg', 'typeHints'], ANY),
  }),
  v.transform(({ code, files, ...rest }): unknown => ({
    ...{ ...DEFAULTS, externs: {}, typeHints: [] },
    ...rest,
    texts: { ...files, [rest.file]: code },
  })),
  PACKED_SOURCE,
);

/** As the page sends them. */
export const TALK_SCENE = sceneSchema(PACKED_SOURCE);
export const TALK = talkSchema(TALK_SCENE);

const YAML: Syntax = {
  parse(text) {
    if (text.length > TALK_LIMITS.characters) throw new Error(TOO_LARGE);
    const document = parseDocument(text, { logLevel: 'error' });
    const [error] = document.errors;
    if (error) throw new Error(error.message.replace(/:?\n.*/s, ''));
    // An alias could make a small file stand for a vast talk.
    return document.toJS({ maxAliasCount: 0 });
  },
  print: (value) =>
    stringify(value, leaveOutDefaults, { lineWidth: 0, aliasDuplicateObjects: false, blockQuote: 'literal' }),
};
const TOO_LARGE = `it passes the limit on a talk's size (${TALK_LIMITS.characters.toLocaleString('en-US')} characters)`;

const FORMAT: Format<Talk> = {
  name: 'talk',
  version: 1,
  schema: talkSchema(sceneSchema(WRITTEN_SOURCE)),
  syntax: YAML,
};

function leaveOutDefaults(key: unknown, value: unknown): unknown {
  const isEmpty = (each: unknown): boolean =>
    typeof each === 'object' && each !== null && Object.values(each).every((inner) => inner === undefined);
  if (key === 'options' && isEmpty(value)) return undefined;
  if (key !== 'source') return value;
  const { file, texts, ...settings } = v.parse(SOURCE, value);
  const { [file]: code, ...files } = texts;
  const all = Object.entries({ file: file === DEFAULTS.file ? undefined : file, ...settings, code, files });
  return Object.fromEntries(all.filter(([, each]) => each !== undefined && !isEmpty(each)));
}

/** Throws a `UserError` where the file could not be read again. */
export function printTalk(talk: Talk): string {
  const text = serialize(FORMAT, talk);
  if (text.length > TALK_LIMITS.characters) throw new UserError(`The talk cannot be written: ${TOO_LARGE}.`);
  return text;
}

/** `name` is what messages call the file. */
export function parseTalk(text: string, name: string): Talk {
  return deserializeChosen(FORMAT, text, name, 'a talk');
}

/** Whether the text holds comments, which `printTalk` would not write again. */
export function hasComments(text: string): boolean {
  const document = parseDocument(text);
  let found = Boolean(document.comment ?? document.commentBefore);
  visit(document, { Node: (_, node) => void (found ||= Boolean(node.comment ?? node.commentBefore)) });
  return found;
}
