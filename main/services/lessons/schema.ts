/** The YAML in a lesson: its head, and the block of each step. */
import * as v from 'valibot';
import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { TOPICS, RULE_SET_NAMES } from '../../../engine/base';
import type { ViewOptions } from '../../../engine/explain';
import { DIAGRAM } from '../base/schemas';
import { reasonOf } from '../base/user-error';
import { Broken, type Position } from './fault';

const LESSON_FORMAT = 1;

/** YAML is read with every scalar as text, so that `1.80` and `false` stay as they were written. */
const TEXT = v.pipe(v.string('expected text; put quotes around it'), v.trim(), v.nonEmpty('expected some text'));
const COUNT = v.pipe(TEXT, v.regex(/^\d{1,6}$/, 'expected a whole number'), v.transform(Number));
const FLAG = v.pipe(v.picklist(['true', 'false']), v.transform((word) => word === 'true'));
const ID = v.pipe(TEXT, v.regex(/^[a-z0-9][a-z0-9-]{0,79}$/, 'expected lowercase letters, digits and hyphens'));
const ARM = v.pipe(COUNT, v.minValue(1, 'arms count from 1'));
const RUST_FILE = v.pipe(TEXT, v.endsWith('.rs', 'expected the name of a `.rs` file'));

function listOf<Item>(item: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Item[]> {
  return v.pipe(v.unknown(), v.transform((given) => (Array.isArray(given) ? given : [given])), v.array(item));
}

export const HEAD = v.strictObject({
  format: v.pipe(COUNT, v.value(LESSON_FORMAT, `this version of Matchscope reads only format ${LESSON_FORMAT}`)),
  id: ID,
  title: TEXT,
  chapter: ID,
  order: COUNT,
  summary: TEXT,
  minutes: COUNT,
  rust: TEXT,
  topics: v.optional(listOf(v.picklist(TOPICS)), []),
});

export const CHAPTER_LIST = v.strictObject({
  format: HEAD.entries.format,
  chapters: v.array(v.strictObject({ id: ID, title: TEXT, summary: TEXT }), 'expected a list'),
});

const OPTIONS = v.partial(
  v.strictObject({
    finding: COUNT,
    witness: COUNT,
    fix: COUNT,
    arm: COUNT,
    allWitnesses: FLAG,
    expanded: listOf(TEXT),
    collapsed: listOf(TEXT),
    subtree: TEXT,
    mode: TEXT,
    invalidPlace: TEXT,
    value: TEXT,
    bytes: v.string('expected text; put quotes around it'),
    guards: v.record(v.string(), FLAG),
  } satisfies Record<keyof ViewOptions, unknown>),
);

export const STEP = v.partial(
  v.strictObject({
    code: RUST_FILE,
    rules: v.picklist(RULE_SET_NAMES),
    site: TEXT,
    diagram: DIAGRAM,
    options: OPTIONS,
    at: TEXT,
    verdict: listOf(TEXT),
    missing: listOf(TEXT),
    unreachable: listOf(COUNT),
    types: v.record(v.string(), TEXT),
    exercise: v.picklist(['predict', 'missing-value', 'unreachable-arm', 'exhaustive', 'survivors', 'witness', 'trust', 'binding-type', 'pattern', 'which-arm', 'order', 'rewrite', 'mend', 'implement', 'bytes', 'choice']),
    answer: TEXT,
    solution: RUST_FILE,
    branch: TEXT,
    binding: TEXT,
    arms: listOf(ARM),
    value: TEXT,
    goal: v.union([v.literal('undefined'), ARM], 'expected the number of an arm, or `undefined`'),
    choices: v.pipe(listOf(TEXT), v.minLength(2, 'expected two or more')),
    gives: v.record(v.string(), TEXT),
    without: listOf(TEXT),
    cannotPanic: FLAG,
    bodies: v.picklist(['empty-match', 'none']),
  }),
);

export type StepBlock = v.InferOutput<typeof STEP>;

export interface Settings<Value> {
  readonly value: Value;
  /** Where a key stands; or the block, where it has no such key. */
  at(key: string): Position;
}

/** `start` is the line before the first of `text`. */
export function readYaml<Value>(schema: v.GenericSchema<unknown, Value>, text: string, start: Position): Settings<Value> {
  const lineCounter = new LineCounter();
  // A title or a summary may start with code, which YAML would refuse.
  const quoted = text.replace(/^(title|summary): +((?![>|"']).*\S) *$(?!\n +\S)/gm, (_, key, words) => `${key}: ${JSON.stringify(words)}`);
  const document = parseDocument(quoted, { schema: 'failsafe', lineCounter, prettyErrors: false, logLevel: 'silent' });
  const positionOf = (offset: number): Position => ({ ...start, line: start.line + lineCounter.linePos(offset).line });
  const at = (name: string): Position => {
    const pairs = isMap(document.contents) ? document.contents.items : [];
    const offset = pairs.find(({ key }) => isScalar(key) && key.value === name)?.key.range[0];
    return offset === undefined ? { ...start, line: Math.max(1, start.line) } : positionOf(offset);
  };
  const [error] = [...document.errors, ...document.warnings];
  if (error) throw new Broken(positionOf(error.pos[0]), `${error.message}. Rust in YAML needs quotes around it`);

  let given: unknown;
  try {
    given = document.toJS({ maxAliasCount: 0 }) ?? {};
  } catch (thrown) {
    throw new Broken(start, `${reasonOf(thrown)}. Rust in YAML needs quotes around it`);
  }
  const parsed = v.safeParse(schema, given, { abortEarly: true });
  if (parsed.success) return { value: parsed.output, at };
  const [issue] = parsed.issues;
  throw new Broken(at(String(issue.path?.[0].key)), describe(issue));
}

function describe(issue: v.BaseIssue<unknown>): string {
  const key = v.getDotPath(issue);
  if (key === null) return 'expected lines of the form `key: value`';
  if (issue.type === 'picklist') return `\`${key}\` must be one of ${issue.expected?.replace(/[()"]/g, '').replaceAll(' |', ',')}`;
  if (issue.type === 'strict_object' && issue.expected === 'never') return `there is no key \`${key}\``;
  if (issue.type === 'strict_object' && issue.input === undefined) return `\`${key}\` is missing`;
  return `\`${key}\`: ${issue.message}`;
}
