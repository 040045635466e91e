import { readAllStdFiles } from '../stdlib/files';

const TRAIT = /^pub (?:unsafe )?trait (\w+)[^{]*\{(?:\}|.*?^\})/gms;
const MEMBER = /\b(?:fn|type|const) (\w+)/g;

let traitsByMember: Map<string, Set<string>> | undefined;

/**
 * False only where std has no trait of this name with such a member. It looks at the text alone, which spares parsing
 * every module that the prelude names for the sake of one method call.
 */
export function stdTraitMayHave(trait: string, member: string): boolean {
  traitsByMember ??= indexTraits();
  return traitsByMember.get(member)?.has(trait) ?? false;
}

function indexTraits(): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  for (const [text, trait = ''] of readAllStdFiles().flatMap((file) => [...file.matchAll(TRAIT)])) {
    for (const [, member = ''] of text.matchAll(MEMBER)) index.set(member, (index.get(member) ?? new Set()).add(trait));
  }
  return index;
}
