import { expect, test } from 'vitest';
import { startupFailure } from './startup-failure';

test.each([
  '[7:FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found, but is not configured correctly.',
  '[7:FATAL:zygote_host_impl_linux.cc(127)] No usable sandbox! Update your kernel',
])('a sandbox that cannot start is given its cause and its remedy: %s', (log) => {
  expect(startupFailure(log)).toMatch(/user namespaces.*chrome-sandbox.*4755/);
});

test('any other failure is quoted, where the log names one', () => {
  expect(startupFailure('Missing X server or $DISPLAY\n')).toBe(
    'Electron could not start (Missing X server or $DISPLAY)',
  );
  expect(startupFailure('')).toBe('Electron could not start');
});
