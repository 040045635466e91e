import * as v from 'valibot';
import { reasonOf, UserError } from '../base/user-error';

/** A kind of stored file: the JSON object `{ "format": NAME, "version": N, "data": ... }`. */
export interface Format<Data> {
  /** Such as `settings`. It also names the file's contents in messages. */
  readonly name: string;
  /** Counted from 1. */
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, Data>;
  /** By version, the function that turns that version's data into the next one's. */
  readonly migrations?: Readonly<Record<number, (data: unknown) => unknown>>;
  /** How the envelope is written, where that is not JSON. */
  readonly syntax?: Syntax;
}

export interface Syntax {
  parse(text: string): unknown;
  print(value: unknown): string;
}

const JSON_SYNTAX: Syntax = { parse: JSON.parse, print: (value) => `${JSON.stringify(value, null, 2)}\n` };

export type Parsed<Data> = Readonly<
  { kind: 'read'; data: Data } | { kind: 'newer'; version: number } | { kind: 'damaged'; reason: string }
>;

const ENVELOPE = v.object({
  format: v.string(),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  data: v.optional(v.unknown()),
});

export function serialize<Data>(format: Format<Data>, data: Data): string {
  return (format.syntax ?? JSON_SYNTAX).print({ format: `matchscope ${format.name}`, version: format.version, data });
}

/** Never throws. */
export function deserialize<Data>(format: Format<Data>, text: string): Parsed<Data> {
  try {
    const stored = (format.syntax ?? JSON_SYNTAX).parse(text.replace(/^\ufeff/, ''));
    if (!v.is(ENVELOPE, stored)) throw new Error(`it is not marked as ${format.name}`);
    if (stored.format !== `matchscope ${format.name}`) throw new Error(`it is not marked as ${format.name}`);
    if (stored.version > format.version) return { kind: 'newer', version: stored.version };
    let { data } = stored;
    for (let version = stored.version; version < format.version; version++) {
      const migrate = format.migrations?.[version];
      if (!migrate) throw new Error(`version ${version} can no longer be read`);
      data = migrate(data);
    }
    return { kind: 'read', data: v.parse(format.schema, data, { abortEarly: true }) };
  } catch (error) {
    return { kind: 'damaged', reason: v.isValiError(error) ? describeIssue(error.issues[0]) : reasonOf(error) };
  }
}

/** For a file that the user chose, called `name`, which should hold `what`. It is refused with the reason. */
export function deserializeChosen<Data>(format: Format<Data>, text: string, name: string, what: string): Data {
  const parsed = deserialize(format, text);
  switch (parsed.kind) {
    case 'read':
      return parsed.data;
    case 'newer':
      throw new UserError(`${name} was saved by a newer Matchscope, in version ${parsed.version} of the format.`);
    case 'damaged':
      throw new UserError(`${name} is not ${what} that can be read: ${parsed.reason}.`);
  }
}

/** Names the field that failed validation, and why. */
export function describeIssue(issue: v.BaseIssue<unknown>): string {
  const field = v.getDotPath(issue);
  return `${field ? `${field}: ` : ''}${issue.message}`.slice(0, 300);
}
