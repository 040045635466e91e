/** What the export dialog may ask of the host. */
import type { ViewRequest } from '../host';
import type { ExportChoices } from './choices';
import type { Subject } from './slides';

export type ExportRequest = ViewRequest & ExportChoices;

/** `png` is base64. */
export type Copy = Readonly<{ kind: 'text'; text: string } | { kind: 'picture'; png: string }>;

export interface ExportCalls {
  /** What would be exported, for the preview. */
  exportSubject(request: ViewRequest): Subject | null;
  /** Asks where, then writes. Null where the user cancels, at any point. In browser mode `path` is what they typed. */
  exportFiles(
    request: ExportRequest & { path?: string | undefined },
  ): { paths: readonly string[]; warnings: readonly string[] } | null;
  /** The first of the steps, for the clipboard: as text where the format is SVG, else as a PNG. */
  exportCopy(request: ExportRequest): { content: Copy; warnings: readonly string[] } | null;
  cancelExport(request: null): null;
}

export interface ExportEvents {
  exportProgress: { readonly done: number; readonly total: number };
}
