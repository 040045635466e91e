import { availableParallelism } from 'node:os';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

const INSTALLED = 'tests/host/installed/**/*.test.ts';
/** These mock modules, or need them freshly loaded. */
const APART = '{engine/rust/resolve,main,renderer/state,tests/host}/**/*.test.ts';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // Vitest would leave one core of two idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      { extends: true, test: { name: 'apart', include: [APART], exclude: [INSTALLED] } },
      // Loading the engine anew for each file is slow.
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{engine,renderer,build,tests}/**/*.test.ts'],
          exclude: [APART],
          isolate: false,
        },
      },
      // Packing and installing would starve other tests, so they come last.
      {
        extends: true,
        test: { name: 'installed', include: [INSTALLED], testTimeout: 900_000, sequence: { groupOrder: 1 } },
      },
    ],
  },
});
