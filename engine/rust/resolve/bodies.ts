import type { BodyDef } from './definitions';
import { expandInvocations } from './invocations';
import { flatEntries, type Entry } from './tables';

/** The functions and constants that have code, among these entries and in their modules, traits and impls. */
export function bodiesAmong(entries: readonly Entry[], bodies: BodyDef[] = []): BodyDef[] {
  for (const entry of entries) {
    switch (entry.kind) {
      case 'module':
        expandInvocations(entry.table);
        bodiesAmong(flatEntries(entry.table.cursor.entries), bodies);
        break;
      case 'impl':
      case 'trait':
        bodiesAmong(
          entry.members().filter((member) => member.kind !== 'alias'),
          bodies,
        );
        break;
      case 'fn':
        if (entry.item.body) bodies.push(entry);
        break;
      case 'const':
      case 'static':
        if (entry.item.value) bodies.push(entry);
        break;
      case 'invocation':
      case 'statement':
        break;
    }
  }
  return bodies;
}
