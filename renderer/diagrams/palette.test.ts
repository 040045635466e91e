import { lab, rgb } from 'd3';
import { describe, expect, test } from 'vitest';
import { ARM_COLOURS, armColour, PALETTES, type Colour } from './palette';

const ARMS = Array.from({ length: ARM_COLOURS }, (_, arm) => arm);
const TONES = ['accent', 'error', 'warning', 'good'] as const;
const GROUNDS: Colour[] = ['canvas', 'surface', 'sunken', ...TONES.map((tone) => `${tone}-soft` as const)];

// Linear red, green and blue as seen without one kind of cone (Machado, Oliveira and Fernandes, 2009).
const VISIONS = {
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};

function linear(colour: string): number[] {
  const { r, g, b } = rgb(colour);
  return [r, g, b].map((byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
}

const weighted = (channels: number[], weights: number[]) =>
  channels.reduce((sum, channel, index) => sum + channel * weights[index]!, 0);

function contrast(one: string, other: string): number {
  const both = [one, other].map((colour) => weighted(linear(colour), [0.2126, 0.7152, 0.0722]) + 0.05);
  return Math.max(...both) / Math.min(...both);
}

function seenWith(vision: number[], colour: string) {
  const [r, g, b] = [0, 3, 6].map((at) => 255 * Math.max(0, weighted(linear(colour), vision.slice(at))) ** (1 / 2.2));
  return lab(rgb(r!, g!, b!));
}

describe.each(Object.entries(PALETTES))('the %s palette', (_, palette) => {
  const fainterThan = (least: number, pairs: [Colour, Colour][]) =>
    pairs.filter(([front, back]) => contrast(palette[front], palette[back]) < least);

  test('text meets WCAG AA on every ground', () => {
    const inks: Colour[] = ['ink', 'muted', ...TONES];
    const pairs = inks.flatMap((ink) => GROUNDS.map((ground): [Colour, Colour] => [ink, ground]));
    for (const arm of ARMS) pairs.push([armColour(arm, 'on'), armColour(arm)], ['ink', armColour(arm, 'soft')]);
    expect(fainterThan(4.5, pairs)).toEqual([]);
  });

  test('any two of the first 32 arms differ in colour', () => {
    const colours = Array.from({ length: 32 }, (_, arm) => lab(palette[armColour(arm)]));
    const distances = colours.flatMap((one, arm) =>
      colours.slice(0, arm).map((other) => Math.hypot(one.l - other.l, one.a - other.a, one.b - other.b)),
    );
    expect(Math.min(...distances)).toBeGreaterThan(18);
  });

  test('links meet WCAG AA for graphics', () => {
    expect(contrast(palette.line, palette.canvas)).toBeGreaterThan(3);
    expect(contrast(palette.line, palette.surface)).toBeGreaterThan(3);
  });

  test.each(Object.entries(VISIONS))('neighbouring arms differ clearly with %s', (_, vision) => {
    for (const arm of ARMS) {
      const [one, next] = [arm, arm + 1].map((each) => seenWith(vision, palette[armColour(each)]));
      expect(Math.hypot(one!.l - next!.l, one!.a - next!.a, one!.b - next!.b), `arm ${arm + 1}`).toBeGreaterThan(12);
    }
  });
});
