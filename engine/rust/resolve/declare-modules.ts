/** Reads a module's items, from its braces or from its file. */
import { limitFinding } from '../../base/limit-finding';
import { LIMITS, LimitPassed } from '../../base/limits';
import type { Span } from '../../base/span';
import { attributeValue } from '../expand/attributes';
import { Outline } from '../stdlib/outline';
import type * as ast from '../syntax/ast';
import type { LoadedCrate } from './crate';
import { declareItems } from './declare-items';
import { ambiguousModuleFinding, circularModuleFinding, missingModuleFinding } from './findings';
import {
  candidateFiles,
  folderOwner,
  inlineFolder,
  joinPath,
  rootFile,
  type ModuleFile,
  type ModuleFolder,
} from './module-files';
import { snippetFunction } from './snippet';
import { StdItems } from './std-items';
import { ItemTable, Module, type LexicalScope, type ModuleContents, type ModuleHeader } from './tables';

export function rootModule(crate: LoadedCrate): Module {
  const source = rootFile(crate.input.root);
  const span = { file: source.file, lo: 0, hi: 0 };
  return new Module({ name: crate.name, span, crate, visibility: 'public', attributes: [] }, (module) => {
    if (crate.read(source.file) === undefined) crate.report(missingModuleFinding(crate.name, [source.file], span));
    if (!crate.isStd) crate.loader.entered.add(crate);
    return readFileModule(module, source);
  });
}

export function childModule(header: ModuleHeader, around: LexicalScope, item: ast.ItemOf<'mod'>): Module {
  return new Module({ ...header, around }, (module) => {
    const isTooDeep = module.depth > LIMITS.nesting.most;
    if (isTooDeep || module.crate.modules.length > LIMITS.modules.most) {
      const span = isTooDeep ? item.span : module.crate.root.span;
      module.crate.report(limitFinding(new LimitPassed(isTooDeep ? 'nesting' : 'modules'), span));
      return unreadModule(module, around.folder);
    }
    const path = attributeValue(header.attributes, 'path');
    if (item.items) {
      const table = emptyTable(module, inlineFolder(around.folder, module.name, path), around.fileStack);
      declareItems(table.cursor, item.items);
      return { table, innerAttributes: [] };
    }
    const source = findFile(around, item, path);
    const readable = source && !reportsCycle(around, source.file, item.span);
    return readable ? readFileModule(module, source) : unreadModule(module, around.folder);
  });
}

/** Reports, and says whether, reading `file` from here would go round in a circle. */
export function reportsCycle({ crate, fileStack }: LexicalScope, file: string, span: Span): boolean {
  const start = fileStack.indexOf(file);
  if (start >= 0) crate.report(circularModuleFinding([...fileStack.slice(start), file], span));
  return start >= 0;
}

function findFile(around: LexicalScope, item: ast.ItemOf<'mod'>, path: string | undefined): ModuleFile | undefined {
  const { crate, folder } = around;
  const { name } = item.name;
  const exists = ({ file }: ModuleFile): boolean => crate.read(file) !== undefined;
  const filesOf = (sources: readonly ModuleFile[]): string[] => sources.map(({ file }) => file);

  const candidates =
    path === undefined ? candidateFiles(folder.children, name) : [folderOwner(joinPath(folder.base, path))];
  const present = candidates.filter(exists);
  if (present.length > 1) crate.report(ambiguousModuleFinding(name, filesOf(present), item.span));
  const fallbacks = path === undefined && folder.fallback ? candidateFiles(folder.fallback, name) : [];
  const found = present[0] ?? fallbacks.find(exists);
  if (!found && crate.cfg.doubtAbout(item.attributes) === undefined)
    crate.report(missingModuleFinding(name, filesOf(candidates), item.span));
  return found;
}

function readFileModule(module: Module, { file, folder }: ModuleFile): ModuleContents {
  const { crate, header } = module;
  if (crate.isStd) return outlinedModule(module, { file, folder });
  const parsed = crate.parse(file);
  if (!parsed) return unreadModule(module, folder);
  const table = emptyTable(module, folder, [...(header.around?.fileStack ?? []), file]);
  if (crate.cfg.isEnabled(parsed.attributes)) {
    declareItems(table.cursor, parsed.items);
    const snippet = snippetFunction(parsed.looseStatements, table.cursor.scope);
    if (snippet) table.cursor.entries.push(snippet);
  }
  return { table, innerAttributes: crate.cfg.applied(parsed.attributes) };
}

function outlinedModule(module: Module, { file, folder }: ModuleFile): ModuleContents {
  const table = emptyTable(module, folder, []);
  table.stdItems = new StdItems(new Outline(file, module.crate.read(file) ?? ''), table.cursor);
  return { table, innerAttributes: [] };
}

function unreadModule(module: Module, folder: ModuleFolder): ModuleContents {
  const table = emptyTable(module, folder, []);
  table.gaps.set(module, `the module \`${module.name}\` could not be read`);
  return { table, innerAttributes: [] };
}

function emptyTable(module: Module, folder: ModuleFolder, fileStack: readonly string[]): ItemTable {
  const { around } = module.header;
  return new ItemTable({
    crate: module.crate,
    module,
    macros: around?.macros,
    folder,
    fileStack,
    macroDepth: around?.macroDepth ?? 0,
    enclosingAttributes: () => [module.attributes, ...module.enclosingAttributes()],
  });
}
