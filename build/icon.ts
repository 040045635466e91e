import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import type { Plugin } from 'vite';

let ready: Promise<void> | undefined;

/** Adds `icon.png` to a bundle. The window shows it, and electron-builder makes each system's icon from it. */
export function icon(): Plugin {
  return {
    name: 'icon',
    async generateBundle() {
      ready ??= initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
      await ready;
      const svg = readFileSync(new URL('../renderer/shell/icon.svg', import.meta.url));
      const source = new Resvg(svg, { fitTo: { mode: 'width', value: 512 } }).render().asPng();
      this.emitFile({ type: 'asset', fileName: 'icon.png', source });
    },
  };
}
