import type { CallName, HostCalls, Where, WindowCalls } from '../../renderer/contract/host';
import type { TalkCalls } from '../../renderer/contract/talk-calls';

/** The calls that need a machine. One that is neither here nor answered in `site-host.ts` is a type error there. */
export const UNAVAILABLE = [
  'askRustc',
  'surveyCrate',
  'openRecent',
  'saveStudy',
  'addLessonFolder',
  'removeLessonFolder',
  'exportSubject',
  'exportFiles',
  'exportCopy',
  'cancelExport',
] as const satisfies readonly CallName[];

export type SiteCalls = Omit<HostCalls, (typeof UNAVAILABLE)[number] | keyof WindowCalls | keyof TalkCalls<Where>>;
