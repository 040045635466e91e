/** A character that slides, chat programs and input methods put in place of one that Rust knows. */
export interface LookAlike {
  readonly name: string;
  readonly meant: string;
}

const FULL_WIDTH_SHIFT = 0xfee0;

const LOOK_ALIKES: Readonly<Record<string, readonly [name: string, meant: string]>> = {
  '\u00a0': ['no-break space', ' '],
  '\u202f': ['narrow no-break space', ' '],
  '\u3000': ['ideographic space', ' '],
  '\u00ad': ['soft hyphen', ''],
  '\u200b': ['zero-width space', ''],
  '\u200c': ['zero-width non-joiner', ''],
  '\u200d': ['zero-width joiner', ''],
  '\u2060': ['word joiner', ''],
  '\ufeff': ['byte-order mark', ''],
  '“': ['left curly double quote', '"'],
  '”': ['right curly double quote', '"'],
  '„': ['low curly double quote', '"'],
  '‘': ['left curly single quote', "'"],
  '’': ['right curly single quote', "'"],
  '′': ['prime', "'"],
  '´': ['acute accent', "'"],
  '‐': ['typographic hyphen', '-'],
  '‑': ['non-breaking hyphen', '-'],
  '–': ['en dash', '-'],
  '—': ['em dash', '-'],
  '−': ['minus sign', '-'],
  '×': ['multiplication sign', '*'],
  '∗': ['asterisk operator', '*'],
  '∣': ['divides sign', '|'],
  '\u037e': ['Greek question mark', ';'],
  '、': ['ideographic comma', ','],
  '。': ['ideographic full stop', '.'],
  '‥': ['two-dot leader', '..'],
  '∷': ['proportion sign', '::'],
  '⇒': ['double arrow', '=>'],
  '→': ['arrow', '->'],
  '≠': ['not-equal sign', '!='],
  '≤': ['less-or-equal sign', '<='],
  '≥': ['greater-or-equal sign', '>='],
};

export function lookAlikeOf(character: string): LookAlike | undefined {
  const code = character.charCodeAt(0);
  if (code >= 0x2000 && code <= 0x200a) return { name: 'typographic space', meant: ' ' };
  if (code >= 0xff01 && code <= 0xff5e) {
    const meant = String.fromCharCode(code - FULL_WIDTH_SHIFT);
    return /\w/.test(meant) ? undefined : { name: `full-width \`${meant}\``, meant };
  }
  const known = LOOK_ALIKES[character];
  return known && { name: known[0], meant: known[1] };
}
