import type { Edition } from '../../base/edition';
import type { ParsedFile } from '../syntax/ast';
import { parseFile } from '../syntax/parse';
import { canReparse, reparse, type ParsedText } from '../syntax/reparse';

/**
 * Keeps each file's latest tree from one analysis to the next. Compiled macros and their expansions are remembered by
 * the identity of syntax nodes, so they last exactly as long as the trees here.
 */
export class ParseCache {
  private readonly latest = new Map<string, ParsedText>();
  /** The last text of each file that was parsed whole. While edits stay within one item, each is compared with this. */
  private readonly bases = new Map<string, ParsedText>();

  parse(file: string, text: string, edition: Edition): ParsedFile {
    const known = this.latest.get(file);
    if (known?.text === text && known.edition === edition) return known.parsed;
    const base = known && this.baseOf(file, known);
    const reparsed = base?.edition === edition ? reparse(base, text) : undefined;
    const parsed = reparsed ?? parseFile(file, text, edition);
    this.latest.set(file, { text, edition, parsed });
    if (!reparsed && parsed.problems.length === 0) this.bases.delete(file);
    return parsed;
  }

  private baseOf(file: string, latest: ParsedText): ParsedText | undefined {
    if (!this.bases.has(file) && canReparse(latest)) this.bases.set(file, latest);
    return this.bases.get(file);
  }
}
