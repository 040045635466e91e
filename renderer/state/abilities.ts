/** What this host can do. The page hides the rest. */
import type { CommandId } from '../contract/commands';
import type { CallName } from '../contract/host';
import { site } from './connect';

/** For each command that some host lacks, a call that it cannot do without. */
const NEEDS: Partial<Record<CommandId, CallName>> = {
  'open-folder': 'surveyCrate',
  'save-study': 'saveStudy',
  export: 'exportFiles',
  talk: 'keptTalk',
  'add-to-talk': 'keptTalk',
  'present-lesson': 'resolveScene',
  'export-lesson': 'exportTalk',
  'ask-rustc': 'askRustc',
};

export function canCall(name: CallName): boolean {
  return !site?.unavailable.includes(name);
}

export function isOffered(id: CommandId): boolean {
  const call = NEEDS[id];
  return call === undefined || canCall(call);
}
