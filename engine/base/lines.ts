/** Both count from 1. A column counts code points, as rustc's do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const BYTE_ORDER_MARK = '\ufeff';

/** Converts between a text's UTF-16 offsets, its lines and columns, and its UTF-8 offsets. */
export class LineIndex {
  private readonly starts: number[];
  private byteStarts: number[] | undefined;
  private isAscii: boolean | undefined;

  constructor(private readonly text: string) {
    this.starts = [text.startsWith(BYTE_ORDER_MARK) ? 1 : 0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const before = this.text.slice(this.startOf(line), offset);
    return { line, column: before.length - (before.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0) + 1 };
  }

  /** A position past the end of its line, or of the text, gives that end. */
  offsetOf({ line, column }: Position): number {
    const before = Array.from(this.lineText(line)).slice(0, Math.max(0, column - 1));
    return this.startOf(line) + before.join('').length;
  }

  /** The line without its ending. */
  lineText(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$/, '');
  }

  byteOffsetOf(offset: number): number {
    this.isAscii ??= !/[\u0080-\uffff]/.test(this.text);
    if (this.isAscii) return Math.min(offset, this.text.length);
    let bytes = 0;
    this.byteStarts ??= this.starts.map((start, index) => (bytes += this.bytesIn(this.starts[index - 1] ?? 0, start)));
    const line = this.lineOf(offset);
    const start = this.startOf(line);
    return offset < start ? 0 : (this.byteStarts[line - 1] ?? 0) + this.bytesIn(start, offset);
  }

  private bytesIn(lo: number, hi: number): number {
    let bytes = 0;
    for (let at = lo; at < hi && at < this.text.length; at++) {
      const unit = this.text.charCodeAt(at);
      const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
      bytes += unit < 0x80 ? 1 : unit < 0x800 || isSurrogate ? 2 : 3;
    }
    return bytes;
  }

  private startOf(line: number): number {
    return this.starts[Math.max(0, line - 1)] ?? this.text.length;
  }

  private lineOf(offset: number): number {
    let low = 1;
    let high = this.starts.length;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
