/** What passes between the exporters' thread and whoever starts it. */
import type { Subject } from '../../../renderer/contract/export';
import type { ExportChoices } from '../../../renderer/contract/export-choices';
import type { ResolvedTalk } from '../../../renderer/contract/talk';
import type { TalkStyle } from '../../../renderer/diagrams/slides/talk-slides';
import type { Progress } from '../engine/engine-thread';

export type DiagramJob = ExportChoices & { readonly subject: Subject };
export type TalkJob = Omit<ExportChoices, 'steps'> & { readonly talk: ResolvedTalk; readonly style: TalkStyle };
export type ExportJob = DiagramJob | TalkJob;

export interface Exported {
  /** One, or one for each step. */
  readonly files: readonly Uint8Array[];
  /** The size of a lone diagram's text on a slide. */
  readonly points?: number | undefined;
  /** What the user should know about them. */
  readonly warnings: readonly string[];
}

export type ExportMessage = Readonly<
  { kind: 'progress'; progress: Progress } | { kind: 'done'; exported: Exported } | { kind: 'failure'; message: string }
>;
