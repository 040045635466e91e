import { test } from 'vitest';
import { findProgram } from '../../main/services/find-program';

export { findProgram };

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
