/** What passes between the exporters' thread and whoever starts it. */
import type { Subject } from '../../../renderer/contract/export';
import type { ExportChoices } from '../../../renderer/contract/export-choices';
import type { Progress } from '../engine/engine-thread';

export interface ExportJob extends ExportChoices {
  readonly subject: Subject;
}

export interface Exported {
  /** One, or one for each step. */
  readonly files: readonly Uint8Array[];
  /** The size of the diagram's text on a slide. */
  readonly points: number;
  /** What the user should know about them. */
  readonly warnings: readonly string[];
}

export type ExportMessage = Readonly<
  { kind: 'progress'; progress: Progress } | { kind: 'done'; exported: Exported } | { kind: 'failure'; message: string }
>;
