import { termKey, type Term } from '../contract/course';

export interface Glossed {
  readonly text: string;
  readonly code?: boolean;
  readonly term?: Term | undefined;
}

/** Cuts words at the first use of each term that is not in `seen`, and adds those terms to it. */
export type TermFinder = (words: string, seen: Set<Term>) => Glossed[];

export function termFinder(terms: ReadonlyMap<string, Term>): TermFinder {
  // The longest first, so that "never pattern" is not taken for "pattern".
  const forms = [...terms.keys()].filter((form) => /^\p{L}/u.test(form)).sort((a, b) => b.length - a.length);
  if (forms.length === 0) return (text) => [{ text }];
  const escaped = forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const anyForm = new RegExp(`(?<![\\p{L}\\p{N}_-])(${escaped.join('|')})(?![\\p{L}\\p{N}_-])`, 'iu');
  return (words, seen) =>
    words.split(anyForm).map((text, index, all) => {
      // In "arm 2" the word is part of a name.
      const term = index % 2 === 1 && !/^ \d/.test(all[index + 1] ?? '') ? terms.get(termKey(text)) : undefined;
      if (!term || seen.has(term)) return { text };
      seen.add(term);
      return { text, term };
    });
}

/** Code is left as it is. */
export function glossed(pieces: readonly Glossed[], findTerms: TermFinder): Glossed[] {
  const seen = new Set<Term>();
  return pieces.flatMap((piece) => (piece.code ? piece : findTerms(piece.text, seen)));
}
