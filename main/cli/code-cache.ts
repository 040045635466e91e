import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

const HASHED_CHUNK = /-[\w-]{8}\.cjs$/;

interface Module {
  exports: unknown;
}

/**
 * Loads the bundle's chunks as `require` would, but keeps V8's compiled form of each: compiling is most of
 * the time that a small check takes. A cache is named for its chunk's content and for the runtime, so it is never
 * stale; one that is absent, unwritable or refused by V8 costs only time.
 */
export class CachingLoader {
  private readonly modules = new Map<string, Module>();
  private readonly uncached = new Map<string, Script>();

  constructor(
    private readonly folder: string,
    private readonly requireFromNode: (name: string) => unknown,
  ) {}

  load(file: string): unknown {
    const known = this.modules.get(file);
    if (known) return known.exports;
    const module: Module = { exports: {} };
    this.modules.set(file, module);
    const requireFromChunk = (name: string): unknown =>
      name.startsWith('./') ? this.load(join(this.folder, name)) : this.requireFromNode(name);
    const evaluate = this.compile(file).runInThisContext() as (...scope: unknown[]) => void;
    evaluate(module.exports, requireFromChunk, module, file, this.folder);
    return module.exports;
  }

  /** Call this after the work is done: a cache holds only the functions that have run. */
  saveCaches(): void {
    try {
      for (const [cache, script] of this.uncached) {
        mkdirSync(dirname(cache), { recursive: true });
        const partial = `${cache}.${process.pid}`;
        writeFileSync(partial, script.createCachedData());
        renameSync(partial, cache);
      }
    } catch {
      // A read-only installation compiles on each run.
    }
  }

  private compile(file: string): Script {
    const code = readAsFunction(file);
    if (!HASHED_CHUNK.test(file)) return new Script(code, { filename: file });
    const usual = join(this.folder, 'cache', `${basename(file)}.${process.versions.v8}-${process.arch}`);
    // V8 may refuse a cache under other flags. Such a run then keeps its own, and leaves the usual one be.
    const hasFlags = process.execArgv.length > 0 || !!process.env.NODE_OPTIONS;
    const cache = hasFlags && existsSync(usual) ? `${usual}.other` : usual;
    const cachedData = readCache(cache) ?? readCache(usual);
    const script = new Script(code, { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) this.uncached.set(cache, script);
    return script;
  }
}

/** The build writes chunks in ASCII. Reading one into its wrapper spares a copy of a megabyte. */
function readAsFunction(file: string): string {
  const [head, tail] = ['(function (exports, require, module, __filename, __dirname) {', '\n})'];
  const descriptor = openSync(file, 'r');
  const { size } = fstatSync(descriptor);
  const code = Buffer.alloc(head.length + size + tail.length);
  code.write(head);
  for (let done = 0; done < size;) done += readSync(descriptor, code, head.length + done, size - done, done) || size;
  code.write(tail, head.length + size);
  closeSync(descriptor);
  return code.toString('latin1');
}

function readCache(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}
