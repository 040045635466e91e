/** Markdown to a tree of known tags. HTML is never parsed, so it stays text. */
import markdownIt, { type StateInline, type Token } from 'markdown-it';
import { TEXT_TAGS, type RichText, type TextNode } from '../../../renderer/contract/course';
import { Broken, type Position } from './fault';

/** A use of a glossary term or of another lesson, which only the whole course can check. */
export interface Reference extends Position {
  readonly kind: 'term' | 'lesson';
  readonly target: string;
}

/** A heading, and what follows it up to the next of its level. */
export interface Section {
  readonly title: string;
  readonly line: number;
  readonly tokens: readonly Token[];
}

/** `[[term]]` or `[[term|its words here]]`. Code among the words may hold brackets. */
const TERM = /^\[\[([^[\]|]+)(?:\|((?:`[^`]*`|[^[\]`])+))?\]\]/;

const parser = markdownIt({ html: false });
// Every link is let through here, so that a bad one is reported below and not left as text.
parser.validateLink = () => true;
parser.inline.ruler.before('link', 'term', (state: StateInline, silent: boolean) => {
  const found = state.src.startsWith('[[', state.pos) && TERM.exec(state.src.slice(state.pos));
  if (!found) return false;
  if (!silent) Object.assign(state.push('term', '', 0), { info: found[1], content: found[2] ?? found[1] });
  state.pos += found[0].length;
  return true;
});

export function tokenize(text: string): Token[] {
  // Some keyboards need Alt for `#`, and give a no-break space while it is still held.
  return parser.parse(text.replace(/^(#+)\u00a0/gm, '$1 '), {});
}

export function lineOf(token: Token): number {
  return (token.map?.[0] ?? 0) + 1;
}

export function splitAt(tag: 'h2' | 'h3', tokens: readonly Token[]): { lead: Token[]; sections: Section[] } {
  const starts = tokens.flatMap((token, at) =>
    token.type === 'heading_open' && token.tag === tag && token.level === 0 ? [{ at, line: lineOf(token) }] : [],
  );
  const sections = starts.map(({ at, line }, index) => ({
    title: tokens[at + 1]?.content.trim() ?? '',
    line,
    tokens: tokens.slice(at + 3, starts[index + 1]?.at),
  }));
  return { lead: tokens.slice(0, starts[0]?.at), sections };
}

/** Turns the tokens of one file into text, and notes what that text refers to. */
export class TextReader {
  readonly references: Reference[] = [];
  private line = 1;

  constructor(
    readonly file: string,
    private readonly readPicture?: (name: string, from: Position) => string,
  ) {}

  read(tokens: readonly Token[]): RichText {
    const open: TextNode[][] = [[]];
    for (const token of tokens) {
      if (token.map) this.line = lineOf(token);
      if (token.hidden) continue;
      if (token.nesting < 0) {
        open.pop();
      } else if (token.nesting > 0) {
        const children: TextNode[] = [];
        open.at(-1)?.push(this.container(token, children));
        open.push(children);
      } else {
        open.at(-1)?.push(...this.leaf(token));
      }
    }
    return open[0] ?? [];
  }

  refer(kind: Reference['kind'], target: string, line = this.line): void {
    this.references.push({ kind, target, file: this.file, line });
  }

  private broken(message: string): Broken {
    return new Broken({ file: this.file, line: this.line }, message);
  }

  private container(token: Token, children: RichText): TextNode {
    if (token.type === 'heading_open') return { tag: 'h4', children };
    if (token.type !== 'link_open') return { tag: TEXT_TAGS.find((tag) => tag === token.tag) ?? 'em', children };
    const target = String(token.attrGet('href'));
    if (target.startsWith('https://')) return { tag: 'link', target, children };
    if (!target.startsWith('lesson:')) throw this.broken('a link must start with `https://` or `lesson:`');
    const id = target.slice('lesson:'.length);
    this.refer('lesson', id);
    return { tag: 'lesson', target: id, children };
  }

  private picture(token: Token): TextNode {
    if (!this.readPicture) throw this.broken('the glossary cannot hold a picture');
    const text = token.content.trim();
    if (!text) throw this.broken('a picture needs a description between its brackets, for those who cannot see it');
    const name = parser.normalizeLinkText(String(token.attrGet('src')));
    return { tag: 'picture', text, address: this.readPicture(name, { file: this.file, line: this.line }) };
  }

  private leaf(token: Token): RichText {
    const { type, content, info, children } = token;
    switch (type) {
      case 'inline':
        return this.read(children ?? []);
      case 'code_inline':
        return [{ tag: 'code', children: [content] }];
      case 'fence':
      case 'code_block':
        if (info.trim() === 'step') throw this.broken('a `step` block must come straight after a `##` heading');
        return [{ tag: 'listing', language: info.trim(), text: content.trimEnd() }];
      case 'term':
        this.refer('term', info);
        return [{ tag: 'term', target: info, children: this.read(parser.parseInline(content, {})[0]?.children ?? []) }];
      case 'softbreak':
        this.line++;
        return [' '];
      case 'hardbreak':
        this.line++;
        return [{ tag: 'br', children: [] }];
      case 'hr':
        return [{ tag: 'hr', children: [] }];
      case 'image':
        return [this.picture(token)];
      default:
        return content ? [content] : [];
    }
  }
}
