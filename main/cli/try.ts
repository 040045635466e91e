import { printable } from '../../engine/checks';
import { tryBytes, tryWritten } from '../../engine/values';
import { UserError } from '../services/base/user-error';
import { UsageError, type Command, type ExitStatus } from './command';
import { stdout } from './output';
import { pickSite } from './pick-site';
import { RUST_OPTIONS } from './target';

export const command: Command = {
  operands: 'FILE[:LINE]',
  arity: [1, 1],
  summary: "Run values or bytes through one site's arms",
  options: {
    value: { value: 'RUST', help: 'A value to try. Repeat it for more' },
    bytes: { value: 'HEX', help: "The matched place's bytes, lowest address first, with __ for an uninitialized one" },
    json: { help: 'An array, with an object for each value or bytes' },
    ...RUST_OPTIONS,
  },
  examples: ["matchscope try src/parser.rs:120 --value 'Some(3)'", "matchscope try flag.rs --bytes '01 ff __' --json"],
  async run(args): Promise<ExitStatus> {
    const asked = args.inOrder('value', 'bytes');
    if (asked.length === 0) throw new UsageError('expected `--value` or `--bytes`');
    const { analysis, site } = await pickSite(args.operands[0] ?? '-', args);
    const checked = analysis.site(site.id);
    if (!checked) throw new Error(`There is no site ${site.id}.`);
    const attempts = asked.map(({ name, value }) => {
      const attempt = name === 'bytes' ? tryBytes(checked, value) : tryWritten(checked, value);
      const given = printable(`--${name} '${value}'`);
      if (attempt.kind === 'refused')
        throw new UserError(`\`${given}\` cannot be tried. ${printable(attempt.problem)}`);
      return { ...attempt, given };
    });
    const told = attempts.map(({ given, story }) =>
      [stdout.paint('strong', given), ...story.map((sentence) => `  ${printable(sentence)}`)].join('\n'),
    );
    const verdicts = attempts.map(({ verdict }) => verdict);
    stdout.write(`${args.has('json') ? JSON.stringify(verdicts, undefined, 2) : told.join('\n\n')}\n`);
    return 0;
  },
};
