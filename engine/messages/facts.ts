/** What the words of a message say about types. */
import { parsePattern } from '../rust/syntax/parse';
import { GuessedTypes, withoutModules } from './guessed-types';
import { codeSpansIn, ownQuotes, stated, type CompilerMessage } from './message';

/** The most fields or elements that are made up from a number in a message. */
const MOST_PARTS = 32;

export interface Facts {
  readonly types: GuessedTypes;
  /** The type of the matched value, and its name behind any references. */
  readonly matched: string | undefined;
  readonly owner: string | undefined;
  readonly variables: ReadonlyMap<string, string>;
  /** The quoted lines of the message's own file that declare nothing. */
  readonly lines: readonly string[];
}

/** The values that a message calls not covered. */
export function witnessesOf(message: CompilerMessage): string[] {
  const listed = codeSpansIn(stated(message, /^(?:non-exhaustive patterns:|patterns?) (`.*) not covered/) ?? '');
  const open = openEnumOf(message);
  return listed.map((witness) =>
    withoutModules(open && /^&?_$/.test(witness) ? witness.replace('_', `${open}::Future`) : witness),
  );
}

/** An enum to which its crate may add. The rebuilt code is one crate, so there a variant `Future` stands for those. */
export function openEnumOf(message: CompilerMessage): string | undefined {
  return stated(message, /^`([\w:]+)` is marked as non-exhaustive/);
}

export function factsOf(message: CompilerMessage): Facts {
  const plain = (type: string): string =>
    withoutModules(type).replaceAll('{integer}', 'i32').replaceAll('{float}', 'f64');
  const typeAfter = (form: RegExp): string | undefined => {
    const type = stated(message, form);
    return type && plain(type);
  };
  const given = message.remarks.flatMap((remark) => [...remark.matchAll(/because `([^`]+)` has type `([^`]+)`/g)]);
  const variables = new Map(given.map(([, name = '', type = '']) => [name.replace(/^self\b/, 'this'), plain(type)]));
  const types = new GuessedTypes(
    variables,
    typeAfter(/because value has type `([^`]+)`/) ?? (/\bmove/.test(message.headline) ? 'String' : 'i32'),
  );
  const length = stated(message, /elements? but array has (\d+)/);
  const matched =
    typeAfter(
      /(?:matched value is of type|this expression has type|this is of type|array or slice, found|variants of the type) `([^`]+)`/,
    ) ??
    (length && `[u8; ${length}]`);
  const owner = matched && types.mention(matched);

  const own = ownQuotes(message);
  for (const quote of message.quotes) if (!own.includes(quote)) types.takeDeclaration(withoutModules(quote.text));
  const lines = own.map(({ text }) => standingAlone(text, owner)).filter((line) => !types.takeDeclaration(line));
  return { types, matched, owner, variables, lines };
}

/** The rebuilt code has no `impl` around it. */
export function standingAlone(line: string, owner = 'This'): string {
  return withoutModules(line)
    .replace(/\bSelf\b/g, owner)
    .replace(/\bself\b/g, 'this');
}

/** A faulty pattern suggests a type that the message says is not so. This comes after the patterns have been guessed. */
export function correctTypes(message: CompilerMessage, { types, owner }: Facts): void {
  for (const witness of witnessesOf(message)) types.guess(parsePattern('quoted', witness, 2024).node, owner);
  const listed = (form: RegExp): string[] => codeSpansIn(stated(message, form) ?? '');
  const count = stated(message, /corresponding tuple \w+ has (\d+) field/);
  types.correct((fields) => {
    if (fields.shape === 'struct') {
      for (const name of listed(/does not mention fields? (.*)/)) fields.types.set(name, undefined);
      for (const name of listed(/does not have (?:a field|fields) named (.*)/)) fields.types.delete(name);
    } else if (fields.shape === 'tuple' && count !== undefined) {
      fields.types.clear();
      for (let index = 0; index < Math.min(Number(count), MOST_PARTS); index++) fields.types.set(`${index}`, undefined);
    }
    const real =
      stated(message, /^expected .*, found (unit|tuple|struct) (?:variant|struct)/) ??
      stated(message, /^(tuple) variant .* written as struct/);
    if (real === 'unit' || real === 'tuple' || real === 'struct') {
      fields.shape = real;
      fields.types.clear();
    }
  });
  for (const name of listed(/^no variant (?:or associated item )?named (`\w+`)/)) types.dropVariant(name);
}
