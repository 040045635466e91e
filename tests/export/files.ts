/** Exports in this process, and reads the files back with programs that share no code with Matchscope. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { analyzeSource, type DiagramName, type ViewOptions } from '../../engine';
import { subjectOf } from '../../main/services/engine/export-subject';
import { render } from '../../main/services/export/render';
import type { Subject } from '../../renderer/contract/export';
import type { ExportChoices, FormatName, SlideStyle } from '../../renderer/contract/export-choices';
import { ROOT, scratchFolder } from '../support/cli';
import { findProgram, testNeeding } from '../support/tools';

const READERS = ['xmllint', 'rsvg-convert', 'pdftotext', 'pdftoppm', 'unzip'];
export const testReading = testNeeding(
  READERS.join(', '),
  READERS.every((name) => findProgram(name)),
);

export const example = (name: string) => readFileSync(path.join(ROOT, `renderer/state/examples/${name}.rs`), 'utf8');

export const SLIDE: SlideStyle = {
  theme: 'light',
  shape: '16:9',
  transparent: false,
  code: true,
  caption: true,
  legend: true,
};

export function subjectIn(source: string, diagram: DiagramName = 'specialization', options: ViewOptions = {}): Subject {
  const analysis = analyzeSource(source);
  return subjectOf(analysis, analysis.report('main.rs').sites.find(({ trivial }) => !trivial)!.id, diagram, options)!;
}

export type Choices = Partial<Omit<ExportChoices, 'style'>> & Partial<SlideStyle>;

/** The paths of the files. By default they hold the last step. */
export async function exported(subject: Subject, format: FormatName, choices: Choices = {}): Promise<string[]> {
  const last = subject.view.steps.length - 1;
  const { steps = [last, last], scale = 0.5, seconds = 1, ...style } = choices;
  const { files } = await render({ subject, format, steps, scale, seconds, style: { ...SLIDE, ...style } });
  const named = Object.fromEntries(files.map((file, index) => [`${index}.${format}`, file]));
  const folder = scratchFolder(named);
  return Object.keys(named).map((name) => path.join(folder, name));
}

export function output(program: string, args: readonly string[], input?: Buffer): Buffer {
  return execFileSync(program, args, { input, maxBuffer: 1 << 28, stdio: 'pipe' });
}

export function xpath(xml: Buffer, expression: string): string {
  return output('xmllint', ['--xpath', expression, '-'], xml).toString().trim();
}

/** Every line of text that an SVG draws. */
export function textOfSvg(svg: Buffer): string {
  const pieces = xpath(svg, '//*[local-name()="tspan"]/text()').replaceAll('\n', '');
  return pieces.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}

export function pagesOf(pdf: string): string[] {
  return output('pdftotext', ['-layout', pdf, '-']).toString().split('\f').slice(0, -1);
}

export const unspaced = (text: string) => text.replace(/\s/g, '');

export function sizeOfPng(png: Buffer): [number, number] {
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

/** The colours of a page of a PDF, at 64 by 36. */
export function thumbnailOfPdf(pdf: Buffer, page = 1): Buffer {
  const args = ['-f', `${page}`, '-l', `${page}`, '-scale-to-x', '640', '-scale-to-y', '360', '-'];
  const pixels = output('pdftoppm', args, pdf).subarray(-640 * 360 * 3);
  // Averaging hides how each program smooths edges.
  const sums = new Float64Array(64 * 36 * 3);
  pixels.forEach((value, at) => {
    const [x, y] = [Math.floor(at / 3) % 640, Math.floor(at / 3 / 640)];
    sums[(Math.floor(y / 10) * 64 + Math.floor(x / 10)) * 3 + (at % 3)]! += value / 100;
  });
  return Buffer.from(Uint8ClampedArray.from(sums));
}

export function thumbnailOfSvg(svg: Buffer): Buffer {
  return thumbnailOfPdf(output('rsvg-convert', ['--format', 'pdf'], svg));
}

export function thumbnailOfPng(png: Buffer): Buffer {
  const size = `width="${sizeOfPng(png)[0]}" height="${sizeOfPng(png)[1]}"`;
  const image = `<image ${size} href="data:image/png;base64,${png.toString('base64')}"/>`;
  return thumbnailOfSvg(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${image}</svg>`));
}

/** 0 for the same picture, and 1 where `other` is as far from `picture` as its bare background is. */
export function unlikeness(picture: Buffer, other: Buffer): number {
  const distance = (colourAt: (at: number) => number) =>
    picture.reduce((sum, value, at) => sum + Math.abs(value - colourAt(at)), 0);
  return distance((at) => other[at]!) / distance((at) => picture[at % 3]!);
}
