import { rustLanguage } from '@codemirror/lang-rust';
import { highlightCode, tagHighlighter } from '@lezer/highlight';
import { CODE_COLOURS } from '../editor/look';

const BY_COLOUR = tagHighlighter(CODE_COLOURS.map(({ tag, color }) => ({ tag, class: color })));

/** Rust in the editor's colours. */
export function highlight(code: string): { text: string; colour?: string | undefined }[] {
  const runs: ReturnType<typeof highlight> = [];
  const put = (text: string, colours = ''): void =>
    void runs.push({ text, colour: colours.split(' ').at(-1) || undefined });
  highlightCode(code, rustLanguage.parser.parse(code), BY_COLOUR, put, () => put('\n'));
  return runs;
}
