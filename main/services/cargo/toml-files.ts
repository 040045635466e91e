/** Reads Cargo's files, and picks typed values out of them. A value of the wrong type counts as absent. */
import { parse, TomlError } from 'smol-toml';
import { UserError } from '../base/user-error';
import { readTextFile, TextFileError } from '../files/text-files';

export type Table = Readonly<Record<string, unknown>>;

/** Its message is for the user, and starts with the file. */
export class CargoError extends UserError {}

/** Undefined where there is no such file. */
export function readToml(path: string): Table | undefined {
  try {
    return parse(readTextFile(path).text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (error instanceof TomlError) {
      const cause = error.message.split('\n', 1).join().replace('Invalid TOML document: ', '');
      throw new CargoError(`${path}:${error.line}:${error.column}: invalid TOML: ${cause}`);
    }
    if (!(error instanceof TextFileError)) throw error;
    if (error.problem === 'missing') return undefined;
    throw new CargoError(error.message);
  }
}

/** A broken file only makes what it describes unknown. `tell` is for one that is the user's to fix. */
export function unlessBroken<Result>(read: () => Result, tell?: (problem: string) => void): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CargoError)) throw error;
    tell?.(error.message);
    return undefined;
  }
}

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asTable(value: unknown): Table {
  return isTable(value) ? value : {};
}

export function asTables(value: unknown): Table[] {
  return Array.isArray(value) ? value.filter(isTable) : [];
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function asStrings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((element) => typeof element === 'string') : [];
}
