/** From what an editor or a command line holds to the engine's input. */
import type { CrateInput, Project } from '../../../engine/base';
import type { Source } from '../../../renderer/contract/source';
import { fileName, rootOf } from '../../../renderer/contract/studies';
import type { Workspace } from './workspace';

export function projectOf({ source, disk }: Workspace): Project {
  const { edition, cfg, rules, typeHints } = source;
  const externs = Object.fromEntries(Object.keys(source.externs).map((name) => [name, name]));
  const root = rootOf(source);
  const added = addedCrates(source);
  const taken = added.map(({ name }) => name);
  const { buildScript, lints } = source.crates?.[root] ?? {};
  const own = disk?.crates ?? [{ name: crateNameOf(root, taken), root, edition, cfg, buildScript, lints }];
  const crates = [
    ...own
      .filter(({ name }) => !Object.hasOwn(externs, name))
      .map((crate: CrateInput, index) => ({
        ...crate,
        edition: index === 0 ? edition : crate.edition,
        externs: crate.dependency ? crate.externs : { ...crate.externs, ...externs },
      })),
    ...added,
  ];
  return { crates, rules, typeHints };
}

/** The crates that the source names, and then those that only they use. */
function addedCrates({ externs, crates = {}, edition, file }: Source): CrateInput[] {
  const named = Object.entries(externs).map(([name, root]) => ({ name, root }));
  const nameOf = ([alias, root]: [string, string]): [string, string] => {
    let known = named.find((each) => each.root === root);
    if (!known)
      named.push(
        (known = {
          name: crateNameOf(
            alias,
            named.map(({ name }) => name),
          ),
          root,
        }),
      );
    return [alias, known.name];
  };
  const added: CrateInput[] = [];
  for (const { name, root } of named) {
    const settings = crates[root];
    // With no manifest to say otherwise, each may use those before it.
    const used = settings?.externs
      ? Object.entries(settings.externs).map(nameOf)
      : added.map((each) => [each.name, each.name]);
    added.push({
      ...settings,
      name,
      root,
      edition: settings?.edition ?? edition,
      externs: Object.fromEntries(used),
      dependency: root !== file,
    });
  }
  return added;
}

function crateNameOf(root: string, taken: readonly string[]): string {
  let name = fileName(root)
    .replace(/(?<=.)\.[^.]*$/, '')
    .replace(/\W/g, '_');
  while (['', 'std', 'core', 'alloc', ...taken].includes(name)) name += '_';
  return name;
}
