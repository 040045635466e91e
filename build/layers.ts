/** The order of the project's folders, which docs/architecture.md explains, and the lint rule that holds it. */
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Rule } from 'eslint';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Stands for those files of a folder that are not named. Where it is left out, they and the subfolders are one unit. */
const FILES = '*';

/** Within each folder, a part imports only those before it. Parts in one inner list do not import each other. */
const ORDER: Readonly<Record<string, readonly (string | readonly string[])[]>> = {
  '': ['engine', 'renderer', 'main', 'build'],
  engine: ['base', 'usefulness', 'rust', 'checks', 'analysis', 'messages', 'values', 'explain', 'tutor', FILES],
  'engine/rust': ['syntax', 'expand', 'stdlib', 'resolve', 'types', 'patterns', 'infer', FILES],
  'engine/rust/types': ['traits', 'constants'],
  'engine/checks': ['matching', 'places', 'ownership', 'diagnostics', 'fixes', FILES],
  'engine/values': ['layout', 'bytes'],
  'engine/explain': [
    FILES,
    'specialization',
    'coverage',
    ['witness', 'decision', 'bindings', 'lowering', 'memory'],
    'places',
    'rules',
    'views',
    'index',
  ],
  'engine/tutor': ['dice', 'exercises', 'practice', FILES],
  renderer: ['contract', 'diagrams', 'ui', 'state', 'parts', 'screens', 'shell', FILES],
  'renderer/diagrams': [
    'palette',
    'marks',
    'scene',
    'kit',
    ['specialization', 'witness', 'coverage', 'decision', 'bindings', 'lowering', 'memory', 'places', 'rules'],
    FILES,
    'slides',
    'stepper-page',
  ],
  'renderer/parts': [FILES, 'editor', 'glossary', 'verdict', 'viewer', 'export'],
  'renderer/screens': [['workbench', 'tutor', 'talk']],
  'renderer/screens/tutor': [FILES, 'exercise', 'lesson', 'map', 'practice', 'Learn'],
  main: ['services', ['desktop', 'browser'], 'site', 'cli'],
  'main/services': [
    'base',
    'files',
    'store',
    'cargo',
    'projects',
    'rustc',
    'lessons',
    'engine',
    'documents',
    'export',
    'handlers',
    FILES,
  ],
};

/** Where one top folder may enter another. The page also takes each diagram's data from that diagram's folder. */
const ENTRIES: readonly { from: string; into: string; allowed: RegExp; advice: string }[] = [
  { from: 'main', into: 'engine', allowed: /^engine\/\w+\/index$/, advice: 'the index of one of its top folders' },
  { from: 'main', into: 'renderer', allowed: /^renderer\/(contract|diagrams)\//, advice: 'contract/ and diagrams/' },
  {
    from: 'renderer',
    into: 'engine',
    allowed: /^engine\/(\w+\/index|explain\/\w+\/data)$/,
    advice: "the index of one of its top folders, or a diagram's data.ts",
  },
];

/** Why one module may not import another. Both are paths from the root, and a folder's entry is its `index`. */
export function importFault(importer: string, imported: string): string | undefined {
  const [from, to] = [importer.split('/'), imported.split('/')];
  const depth = from.findIndex((part, index) => part !== to[index]);
  if (depth < 0) return undefined;
  const parent = from.slice(0, depth).join('/');
  const [higher, lower] = [partAt(from, depth), partAt(to, depth)];
  const entry = ENTRIES.find((each) => depth === 0 && each.from === higher.name && each.into === lower.name);
  if (entry && !entry.allowed.test(imported)) return `${entry.from}/ enters ${entry.into}/ only by ${entry.advice}.`;

  const order = ORDER[parent] ?? [];
  const rankOf = (name: string): number => order.findIndex((tier) => [tier].flat().includes(name));
  const placed = (part: Part): string => (part.isFolder || rankOf(part.name) >= 0 ? part.name : FILES);
  const [upper, under] = [placed(higher), placed(lower)];
  if (upper === under || ([upper, under].includes(FILES) && rankOf(FILES) < 0)) return undefined;
  const unlisted = [upper, under].find((name) => rankOf(name) < 0);
  if (unlisted) return `${path.posix.join(parent, unlisted)}/ has no place in the order: list it in build/layers.ts.`;
  if (rankOf(under) < rankOf(upper)) return undefined;
  return `In ${parent || 'the project'}, ${higher.name} may not import ${lower.name}: see build/layers.ts.`;
}

interface Part {
  readonly name: string;
  readonly isFolder: boolean;
}

function partAt(parts: readonly string[], depth: number): Part {
  const isFolder = depth < parts.length - 1;
  const name = parts[depth] ?? '';
  return { name: isFolder ? name : name.replace(/\..*/, ''), isFolder };
}

function moduleAt(file: string): string {
  const isFolder = !existsSync(`${file}.ts`) && statSync(file, { throwIfNoEntry: false })?.isDirectory();
  return path.relative(ROOT, isFolder ? path.join(file, 'index') : file).replaceAll(path.sep, '/');
}

export const layersRule: Rule.RuleModule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = (node: Rule.Node): void => {
      const { source } = node as { source?: { value?: unknown } | null };
      // An asset that is asked for with a query, such as `?raw`, is no module of ours.
      if (typeof source?.value !== 'string' || !source.value.startsWith('.') || source.value.includes('?')) return;
      const imported = moduleAt(path.resolve(path.dirname(context.filename), source.value));
      const message = importFault(moduleAt(context.filename), imported);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
