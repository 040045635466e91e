import type { CallName, HostCalls, WindowCalls } from '../../renderer/contract/host';

/** The calls that need a machine. One that is neither here nor answered in `site-host.ts` is a type error there. */
export const UNAVAILABLE = [
  'askRustc',
  'askCargo',
  'surveyCrate',
  'openRecent',
  'addLessonFolder',
  'removeLessonFolder',
  'exportSubject',
  'exportFiles',
  'exportCopy',
  'cancelExport',
  'keptTalk',
  'changeTalk',
  'startTalk',
  'openTalk',
  'openRecentTalk',
  'saveTalkAs',
  'packStudy',
  'resolveScene',
  'exportTalk',
  'cancelTalkExport',
] as const satisfies readonly CallName[];

export type SiteCalls = Omit<HostCalls, (typeof UNAVAILABLE)[number] | keyof WindowCalls>;
