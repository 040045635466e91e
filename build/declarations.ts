import { writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { DIST, ROOT } from './bundles';

/** Writes the types of `matchscope/engine` beside its bundle. Checking them is left to `npm run typecheck`. */
export function writeDeclarations(): void {
  const outDir = path.join(DIST, 'engine');
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const program = ts.createProgram([path.join(ROOT, 'engine/index.ts')], {
    ...options,
    lib: ['lib.es2023.d.ts'],
    types: [],
    noCheck: true,
    noEmit: false,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: path.join(ROOT, 'engine'),
    outDir,
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  // As CommonJS, the engine serves both `import` and `require`, and its declarations need no file extensions.
  writeFileSync(path.join(outDir, 'package.json'), '{ "type": "commonjs" }\n');
}
