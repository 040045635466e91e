/** What crosses between the export dialog and the host. */
import type { View } from '../../engine/explain';
import type { Excerpt } from './excerpt';
import type { ExportChoices } from './export-choices';
import type { ViewRequest } from './source';

export type ExportRequest = ViewRequest & ExportChoices;

/** `png` is base64. */
export type Copy = Readonly<{ kind: 'text'; text: string } | { kind: 'picture'; png: string }>;

/** What is exported. Plain data. */
export interface Subject {
  readonly view: View;
  readonly excerpt: Excerpt;
}
