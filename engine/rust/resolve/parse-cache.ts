import type { Edition } from '../../base/edition';
import type { ParsedFile } from '../syntax/ast';
import { parseFile } from '../syntax/parse';

/**
 * Keeps each file's latest tree from one analysis to the next. Compiled macros and their expansions are remembered by
 * the identity of syntax nodes, so they last exactly as long as the trees here.
 */
export class ParseCache {
  private readonly latest = new Map<string, { text: string; edition: Edition; parsed: ParsedFile }>();

  parse(file: string, text: string, edition: Edition): ParsedFile {
    const known = this.latest.get(file);
    if (known?.text === text && known.edition === edition) return known.parsed;
    const parsed = parseFile(file, text, edition);
    this.latest.set(file, { text, edition, parsed });
    return parsed;
  }
}
