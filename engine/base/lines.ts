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
  private pairStarts: number[] | undefined;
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
    const start = this.startOf(line);
    const end = Math.max(start, Math.min(offset, this.text.length));
    return { line, column: this.pointsBefore(end) - this.pointsBefore(start) + 1 };
  }

  /** A position past the end of its line, or of the text, gives that end. */
  offsetOf({ line, column }: Position): number {
    const [start, end] = [this.startOf(line), this.endOf(line)];
    const points = this.pointsBefore(start) + Math.max(0, column - 1);
    return Math.min(end, points + countWhile(this.pairs, (at, index) => at - index < points));
  }

  /** The line without its ending. */
  lineText(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  /** In code points. */
  lengthOf(line: number): number {
    return this.pointsBefore(this.endOf(line)) - this.pointsBefore(this.startOf(line));
  }

  /** Part of a line, by code points from 0. It takes no longer on a long line. */
  columns(line: number, from: number, to: number): string {
    return this.text.slice(this.offsetOf({ line, column: from + 1 }), this.offsetOf({ line, column: to + 1 }));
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

  private endOf(line: number): number {
    const next = this.starts[Math.max(0, line)];
    return next === undefined ? this.text.length : next - (this.text[next - 2] === '\r' ? 2 : 1);
  }

  private lineOf(offset: number): number {
    return Math.max(
      1,
      countWhile(this.starts, (start) => start <= offset),
    );
  }

  /** Where the code points stand that take two units. */
  private get pairs(): readonly number[] {
    return (this.pairStarts ??= Array.from(this.text.matchAll(/[\u{10000}-\u{10ffff}]/gu), ({ index }) => index));
  }

  private pointsBefore(offset: number): number {
    return offset - countWhile(this.pairs, (at) => at + 2 <= offset);
  }
}

/** How many numbers at the start of a list pass a test that all the later ones fail. */
function countWhile(numbers: readonly number[], passes: (number: number, index: number) => boolean): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(numbers[middle] as number, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
