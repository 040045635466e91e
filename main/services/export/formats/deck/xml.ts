/** The small pieces of PresentationML that every part of a deck is made of. */
import { printable } from '../../../../../renderer/diagrams/kit/measure';
import type { Box } from '../../../../../renderer/diagrams/scene';

export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const NAMESPACES = `xmlns:a="${SCHEMAS}/drawingml/2006/main" xmlns:r="${RELATIONS}" xmlns:p="${SCHEMAS}/presentationml/2006/main"`;

const EMU_PER_UNIT = 9525;

export function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A length in the units of a deck. */
export function emu(units: number): number {
  return Math.round(units * EMU_PER_UNIT);
}

export function frame({ x, y, width, height }: Box): string {
  return `<a:xfrm><a:off x="${emu(x)}" y="${emu(y)}"/><a:ext cx="${emu(width)}" cy="${emu(height)}"/></a:xfrm>`;
}

export function rgb(hex = '#000000'): string {
  return `<a:srgbClr val="${hex.slice(1).toUpperCase()}"/>`;
}

/** The shapes of a slide, a layout, a master or a page of notes. The tree itself has the id 1. */
export function shapeTree(shapes: readonly string[]): string {
  return `<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes.join('')}</p:spTree>`;
}

export interface Placeholder {
  readonly name: string;
  /** The attributes that tie it to the placeholder of its layout. */
  readonly tie: string;
  readonly box?: Box | undefined;
  /** What `txBody` holds. Absent where it takes no text. */
  readonly body?: string | undefined;
}

export function placeholder({ name, tie, box, body }: Placeholder, id: number): string {
  const about = `<p:nvSpPr><p:cNvPr id="${id}" name="${name}"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph ${tie}/></p:nvPr></p:nvSpPr>`;
  const shape = box ? `${frame(box)}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>` : '';
  return `<p:sp>${about}<p:spPr>${shape}</p:spPr>${body ? `<p:txBody>${body}</p:txBody>` : ''}</p:sp>`;
}

export function plainBody(text: string): string {
  const lines = text
    .split('\n')
    .map((line) => `<a:p><a:r><a:rPr lang="en-US"/><a:t>${escaped(line)}</a:t></a:r></a:p>`);
  return `<a:bodyPr/><a:lstStyle/>${lines.join('')}`;
}
