import { parseArgs } from 'node:util';
import { UserError } from '../services/base/user-error';

/** 0: no error. 1: errors in the Rust. 2: bad usage, unreadable input or a limit passed. */
export type ExitStatus = 0 | 1 | 2;

export interface Option {
  /** The name of its value in the help, such as `YEAR`. A flag has none. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly help: string;
}

/** One subcommand. The help and the parsing of arguments both come from this. */
export interface Command {
  /** What follows the command's name, such as `TARGET`. */
  readonly operands: string;
  /** How many operands it takes, at least and at most. */
  readonly arity: readonly [number, number];
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  /** Whole command lines. */
  readonly examples: readonly string[];
  /** Throws a `UserError` for whatever ends in status 2. */
  run(args: Arguments): ExitStatus | Promise<ExitStatus>;
}

export class UsageError extends UserError {}

/** A command line that has been checked against a command's options. */
export class Arguments {
  readonly operands: string[] = [];
  private readonly given: { name: string; value: string }[] = [];

  constructor(words: readonly string[], { options, arity, operands }: Command) {
    const types = Object.entries(options).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }]);
    const { tokens } = parseArgs({ args: [...words], options: Object.fromEntries(types), strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === 'positional') this.operands.push(token.value);
      if (token.kind !== 'option') continue;
      const option = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
      this.given.push({ name: token.name, value: checkedValue(token.rawName, option, token.value) });
    }
    if (this.operands.length < arity[0] || this.operands.includes('')) throw new UsageError(`expected ${operands}`);
    if (this.operands.length > arity[1]) throw new UsageError(`unexpected argument \`${this.operands[arity[1]]}\``);
  }

  has(name: string): boolean {
    return this.all(name).length > 0;
  }

  /** The value that an option was given last. */
  value(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** The same, typed as one of the option's choices. */
  choice<Choice extends string | number>(name: string, choices: readonly Choice[]): Choice | undefined {
    return choices.find((choice) => String(choice) === this.value(name));
  }

  all(name: string): readonly string[] {
    return this.inOrder(name).map(({ value }) => value);
  }

  /** Each use of any of these options, as they were written. */
  inOrder(...names: string[]): readonly { readonly name: string; readonly value: string }[] {
    return this.given.filter(({ name }) => names.includes(name));
  }
}

function checkedValue(written: string, option: Option | undefined, value: string | undefined): string {
  if (!option) throw new UsageError(`unknown option \`${written}\``);
  if (!option.value) {
    if (value !== undefined) throw new UsageError(`\`${written}\` takes no value`);
    return '';
  }
  if (value === undefined || value.startsWith('--')) throw new UsageError(`\`${written}\` needs a ${option.value}`);
  if (option.choices && !option.choices.includes(value)) {
    throw new UsageError(`\`${written}\` must be one of ${option.choices.join(', ')}, but is \`${value}\``);
  }
  return value;
}
