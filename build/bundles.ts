/** How each part of `dist/` is bundled. Every library is bundled in, so that nothing else need be installed. */
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { mergeConfig, type InlineConfig } from 'vite';
import { icon } from './icon';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = path.join(ROOT, 'dist');

/** Each bundle lists the libraries in it under this name, for `notices.ts`. */
export const LIBRARY_LIST = 'libraries.json';

function bundle(folder: string, config: InlineConfig): InlineConfig {
  const common: InlineConfig = {
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    clearScreen: false,
    plugins: [svelte({ configFile: false })],
    build: {
      outDir: path.join(DIST, folder),
      emptyOutDir: true,
      reportCompressedSize: false,
      license: { fileName: LIBRARY_LIST },
      rolldownOptions: { checks: { pluginTimings: false } },
    },
  };
  return mergeConfig(common, config);
}

/** CommonJS for Node 18, which the oldest supported Electron has. */
function nodeBundle(folder: string, entries: Record<string, string>, entryFileNames = '[name].cjs'): InlineConfig {
  // The hash in a chunk's name is what keeps its code cache from going stale.
  const output = { format: 'cjs', entryFileNames, chunkFileNames: '[name]-[hash].cjs' } as const;
  return bundle(folder, {
    ssr: { noExternal: true, external: ['electron'] },
    build: { ssr: true, target: 'node18', rolldownOptions: { input: entries, output } },
  });
}

export const cliBundle = (): InlineConfig =>
  nodeBundle('cli', { matchscope: 'main/cli/launch.ts', program: 'main/cli/program.ts' });

export const appBundle = (): InlineConfig =>
  mergeConfig(
    nodeBundle('app', {
      desktop: 'main/desktop/main.ts',
      browser: 'main/browser/server.ts',
      'engine-worker': 'main/services/engine/worker.ts',
    }),
    { plugins: [icon()] },
  );

/** A sandboxed preload script can require no other file, so it shares no chunk with the rest. */
export const preloadBundle = (): InlineConfig => nodeBundle('preload', { preload: 'main/desktop/preload.ts' });

export const engineBundle = (): InlineConfig => nodeBundle('engine', { index: 'engine/index.ts' }, '[name].js');

export const pageBundle = (): InlineConfig =>
  bundle('page', {
    root: path.join(ROOT, 'renderer'),
    base: './',
    build: { target: 'chrome114', modulePreload: false, chunkSizeWarningLimit: 4000 },
  });
