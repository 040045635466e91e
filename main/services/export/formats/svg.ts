import { svgText } from '../../../../renderer/diagrams/svg-text';
import { fontRules } from '../fonts';
import type { Writer } from './writer';

export const write: Writer = ({ title, style, frames }) =>
  Array.from(frames, ({ scene }) => {
    const svg = svgText(scene, style.theme, title, style.transparent);
    const withFonts = svg.replace(/<\/svg>$/, () => `<style>\n${fontRules(scene.figures)}\n</style></svg>`);
    return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${withFonts}\n`);
  });
