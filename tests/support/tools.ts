import { accessSync, constants } from 'node:fs';
import path from 'node:path';
import { test } from 'vitest';

/** The full path of a program on the PATH. */
export function findProgram(name: string): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, file))
    .find((candidate) => {
      try {
        accessSync(candidate, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/**
 * `test`, for a test that needs something from the machine. Without it the test is skipped by name,
 * or fails where MATCHSCOPE_REQUIRE_TOOLS is set, as it is in CI.
 */
export function testNeeding(what: string, present = findProgram(what) !== undefined) {
  return (name: string, body: () => unknown, timeout?: number) =>
    test(
      name,
      async (context) => {
        if (present) return void (await body());
        if (process.env.MATCHSCOPE_REQUIRE_TOOLS) throw new Error(`This test needs ${what}.`);
        process.stderr.write(`Could not run "${name}": it needs ${what}.\n`);
        context.skip();
      },
      timeout,
    );
}
