import { dirname, isAbsolute, relative } from 'node:path';
import { Analysis } from '../../../engine/analysis';
import type { Study } from '../../../renderer/contract/source';
import { enginePath } from '../base/paths';
import { projectOf, readerOf, type Disk } from './workspace';

/**
 * The same study with nothing left on disk: it holds the crate of the file on show, and as much of that crate's
 * direct dependencies as the file needs. Paths become relative to the crate's root, so they tell nothing of the machine.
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
  const externs = project.crates.flatMap(({ name, root }) =>
    Object.entries(home.externs ?? {}).flatMap(([alias, id]) =>
      id === name && texts.has(root) ? [{ alias, id, root }] : [],
    ),
  );
  const used = new Set([home.name, ...externs.map(({ id }) => id)]);
  for (const { name } of own.filter((crate) => !used.has(crate.name))) {
    for (const file of filesOf(name)) if (!filesOf(home.name).includes(file)) texts.delete(file);
  }

  // A tab's made-up name stays as it is.
  const rename = (file: string): string => (isAbsolute(file) ? enginePath(relative(dirname(home.root), file)) : file);
  return {
    ...study,
    site: site?.replace(/^.*(?=#\d+$)/s, rename),
    source: {
      file: rename(source.file),
      root: home.root === source.file ? undefined : rename(home.root),
      texts: Object.fromEntries([...texts].map(([file, text]) => [rename(file), text])),
      externs: Object.fromEntries(externs.map(({ alias, root }) => [alias, rename(root)])),
      edition: home.edition,
      rules: source.rules,
      cfg: home.cfg,
      typeHints: source.typeHints.map((hint) => ({ ...hint, file: rename(hint.file) })),
    },
  };
}
