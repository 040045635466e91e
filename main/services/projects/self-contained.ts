import { dirname, isAbsolute, relative } from 'node:path';
import { Analysis } from '../../../engine/analysis';
import type { CrateInput } from '../../../engine/base';
import type { CrateSettings, Study } from '../../../renderer/contract/source';
import { enginePath } from '../base/paths';
import { isDownloaded, projectOf, readerOf, type Disk } from './workspace';

/**
 * The same study with nothing left on disk. It holds the crate of the file on show, the crates that this one uses by
 * path, and as much of those from a registry as the file needs, each with its edition and features.
 * Paths become relative to the crate's root, so they tell nothing of the machine.
 */
export function selfContained(study: Study, disk: Disk | undefined): Study {
  const { source, site } = study;
  const texts = new Map(Object.entries(source.texts));
  const read = readerOf({ source, disk });
  const project = projectOf({ source, disk });
  const analysis = new Analysis(project, (file) => {
    const text = read(file);
    if (text !== undefined) texts.set(file, text);
    return text;
  });
  analysis.report(source.file);

  const { program } = analysis;
  const own = project.crates.filter(({ name, dependency }) => !dependency && !Object.hasOwn(source.externs, name));
  const filesOf = (name: string): readonly string[] =>
    program.crates.flatMap((crate) => (crate.name === name ? program.files(crate) : []));
  const home = own.find(({ name }) => filesOf(name).includes(source.file)) ?? own[0];
  if (!home) return study;
  const externsOf = ({ externs = {} }: CrateInput): [string, CrateInput][] =>
    Object.entries(externs).flatMap(([alias, id]) => {
      const crate = project.crates.find(({ name }) => name === id);
      if (crate && !isDownloaded(crate)) filesOf(id);
      return crate && texts.has(crate.root) ? [[alias, crate]] : [];
    });
  const held = new Set([home]);
  for (const crate of held) for (const [, other] of externsOf(crate)) held.add(other);
  const used = new Set([...held].map(({ name }) => name));
  for (const { name } of own.filter((crate) => !used.has(crate.name))) {
    for (const file of filesOf(name)) if (!filesOf(home.name).includes(file)) texts.delete(file);
  }

  // A tab's made-up name stays as it is.
  const rename = (file: string): string => (isAbsolute(file) ? enginePath(relative(dirname(home.root), file)) : file);
  const rootsOf = (crate: CrateInput): Record<string, string> =>
    Object.fromEntries(externsOf(crate).map(([alias, { root }]) => [alias, rename(root)]));
  const settingsOf = (crate: CrateInput): [string, CrateSettings][] => {
    const { root, edition, cfg, buildScript, lints } = crate;
    // A crate in a tab has no manifest, and follows the edition that the user chooses.
    if (!disk?.crates?.some((each) => each.root === root))
      return source.crates?.[root] ? [[root, source.crates[root]]] : [];
    return [
      [rename(root), crate === home ? { buildScript, lints } : { edition, cfg, buildScript, externs: rootsOf(crate) }],
    ];
  };
  const crates = [...held].flatMap(settingsOf);
  return {
    ...study,
    site: site?.replace(/^.*(?=#\d+$)/s, rename),
    source: {
      file: rename(source.file),
      root: home.root === source.file ? undefined : rename(home.root),
      texts: Object.fromEntries([...texts].map(([file, text]) => [rename(file), text])),
      externs: rootsOf(home),
      crates: crates.length > 0 ? Object.fromEntries(crates) : undefined,
      edition: home.edition,
      rules: source.rules,
      cfg: home.cfg,
      typeHints: source.typeHints.map((hint) => ({ ...hint, file: rename(hint.file) })),
    },
  };
}
