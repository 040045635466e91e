import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

const INSTALLED = 'tests/host/installed/**/*.test.ts';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    testTimeout: 120_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: { name: 'checkout', include: ['{engine,main,renderer,build,tests}/**/*.test.ts'], exclude: [INSTALLED] },
      },
      // Packing and installing would starve other tests, so they come last, one at a time.
      {
        extends: true,
        test: {
          name: 'installed',
          include: [INSTALLED],
          testTimeout: 900_000,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
