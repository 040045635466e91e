import { spawnSync } from 'node:child_process';
import { test } from 'vitest';
import { findProgram } from '../../main/services/base/find-program';

export { findProgram };

/** The release that Matchscope follows. Another words its findings differently, or lacks some of the syntax. */
const JUDGE = 'rustc 1.95';

let rustcVersion: string | undefined;

/** Whether the `rustc` on the PATH is that release. Rustup's stand-in may be there with no toolchain behind it. */
export function hasRustc(): boolean {
  const env = { ...process.env, RUSTUP_AUTO_INSTALL: '0' };
  rustcVersion ??= spawnSync('rustc', ['-V'], { env, encoding: 'utf8' }).stdout ?? '';
  return rustcVersion.startsWith(`${JUDGE}.`);
}

/**
 * `test`, for a test that needs something from the machine. Without it the test is skipped by name,
 * or fails where MATCHSCOPE_REQUIRE_TOOLS is set, as it is in CI.
 */
export function testNeeding(what: string, present = what === 'rustc' ? hasRustc() : !!findProgram(what)) {
  const need = what === 'rustc' ? JUDGE : what;
  return (name: string, body: () => unknown, timeout?: number) =>
    test(
      name,
      async (context) => {
        if (present) return void (await body());
        if (process.env.MATCHSCOPE_REQUIRE_TOOLS) throw new Error(`This test needs ${need}.`);
        process.stderr.write(`Could not run "${name}": it needs ${need}.\n`);
        context.skip();
      },
      timeout,
    );
}
