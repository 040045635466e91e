/** How each part of `dist/` is bundled. Every library is bundled in, so that nothing else need be installed. */
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { mergeConfig, type InlineConfig, type Plugin } from 'vite';
import { icon } from './icon';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = path.join(ROOT, 'dist');

/** Each bundle lists the libraries in it under this name, for `notices.ts`. */
export const LIBRARY_LIST = 'libraries.json';

/** One character beyond ASCII makes a whole chunk several times slower to read, so each is written as an escape. */
const ASCII_ONLY: Plugin = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
    }
  },
};

/** Vite would only warn, and leave the site to fail in the browser. */
const WITHOUT_NODE: Plugin = {
  name: 'without-node',
  enforce: 'pre',
  resolveId(id, importer) {
    if (id.startsWith('node:')) this.error(`${importer} imports ${id}, which the static site does not have.`);
  },
};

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
  const output = {
    format: 'cjs',
    entryFileNames,
    // The hash is what keeps a chunk's code cache from going stale, and a cached script cannot use `import()`.
    chunkFileNames: '[name]-[hash].cjs',
    dynamicImportInCjs: false,
  } as const;
  return bundle(folder, {
    ssr: { noExternal: true, external: ['electron'] },
    build: { ssr: true, target: 'node18', rolldownOptions: { input: entries, output } },
  });
}

/** The launcher keeps its name, and is told that of the program, which has a hash so that it can be cached. */
const NAME_THE_PROGRAM: Plugin = {
  name: 'name-the-program',
  generateBundle(_options, files) {
    const launcher = files['matchscope.cjs'];
    const program = Object.values(files).find(({ name }) => name === 'program');
    if (launcher?.type === 'chunk' && program) launcher.code = launcher.code.replace('program.cjs', program.fileName);
  },
};

export function cliBundle(): InlineConfig {
  const output = {
    entryFileNames: ({ name }: { name: string }) => (name === 'program' ? '[name]-[hash].cjs' : '[name].cjs'),
    // Less text loads sooner. Functions keep their names, for the sake of stack traces.
    minify: { compress: false, mangle: { keepNames: true } },
  };
  return mergeConfig(nodeBundle('cli', { matchscope: 'main/cli/launch.ts', program: 'main/cli/program.ts' }), {
    plugins: [ASCII_ONLY, NAME_THE_PROGRAM],
    build: { rolldownOptions: { output } },
  });
}

export const appBundle = (): InlineConfig =>
  mergeConfig(
    nodeBundle('app', {
      desktop: 'main/desktop/main.ts',
      browser: 'main/browser/server.ts',
      'engine-worker': 'main/services/engine/worker.ts',
    }),
    { plugins: [icon()] },
  );

/** The exporters, with their fonts and WebAssembly. The command line and the app both run this in a thread. */
export const exportBundle = (): InlineConfig =>
  mergeConfig(nodeBundle('export', { worker: 'main/services/export/worker.ts' }), {
    // In Node, fontkit's Unicode tables are read from a file that a bundle lacks. The browser's copy is a module.
    resolve: { alias: { '#binary-trie': path.join(ROOT, 'node_modules/unicode-properties/binaryTrie.browser.js') } },
  });

/** A sandboxed preload script can require no other file, so it shares no chunk with the rest. */
export const preloadBundle = (): InlineConfig => nodeBundle('preload', { preload: 'main/desktop/preload.ts' });

export const engineBundle = (): InlineConfig => nodeBundle('engine', { index: 'engine/index.ts' }, '[name].js');

export const pageBundle = (): InlineConfig =>
  bundle('page', {
    root: path.join(ROOT, 'renderer'),
    base: './',
    build: { target: 'chrome114', modulePreload: false, chunkSizeWarningLimit: 4000 },
  });

/** The static site's host and its engine. Each is a plain script, which every browser can run in a worker too. */
export const siteBundles = (): InlineConfig[] =>
  Object.entries({ host: 'main/site/start.ts', engine: 'main/site/worker.ts' }).map(([name, input]) =>
    bundle(`site/${name}`, {
      plugins: [ASCII_ONLY, WITHOUT_NODE],
      build: {
        target: 'chrome114',
        chunkSizeWarningLimit: 4000,
        rolldownOptions: {
          input,
          output: { format: 'iife', entryFileNames: `${name}.js` },
          // The host takes a few names from the engine, and would otherwise carry all of it.
          treeshake: { moduleSideEffects: name === 'engine' },
        },
      },
    }),
  );
