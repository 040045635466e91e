import { readAllStdFiles } from '../stdlib/files';

let bodies: ReadonlyMap<string, string> | undefined;

/**
 * False only where std has no trait of this name with such a member. It looks at the text alone, which spares reading
 * every module that the prelude names for the sake of one method call.
 */
export function stdTraitMayHave(trait: string, member: string): boolean {
  const body = (bodies ??= traitBodies()).get(trait);
  return !!body?.includes(member) && ['(', '<', ':', ';'].some((after) => body.includes(` ${member}${after}`));
}

function traitBodies(): Map<string, string> {
  const found = new Map<string, string>();
  for (const text of readAllStdFiles()) {
    for (let at = text.indexOf('trait '); at >= 0; at = text.indexOf('trait ', at + 1)) {
      const open = text.indexOf('{', at);
      const name = /\w+/.exec(text.slice(at + 'trait '.length, open))?.[0] ?? '';
      const body = text[open + 1] === '}' ? '' : text.slice(open, text.indexOf('\n}', open));
      found.set(name, (found.get(name) ?? '') + body);
    }
  }
  return found;
}
