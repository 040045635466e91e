/** One page that needs no network, with a stepper of its own. A figure that many steps share is written once. */
import { render } from 'svelte/server';
import type { Figure } from '../../../../renderer/diagrams/scene';
import styles from '../../../../renderer/diagrams/stepper-page/stepper.css?raw';
import script from '../../../../renderer/diagrams/stepper-page/stepper.js?raw';
import StepperPage from '../../../../renderer/diagrams/stepper-page/StepperPage.svelte';
import { fontRules } from '../fonts';
import type { Writer } from './writer';

const POLICY = "default-src 'none'; font-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

export const write: Writer = ({ title, width, height, style, seconds, frames }) => {
  const figures: Figure[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (figure: Figure): number => {
    const key = JSON.stringify([figure.box, figure.zoom, figure.marks, figure.faded, figure.description]);
    const number = numbers.get(key) ?? figures.push({ ...figure, id: String(figures.length) }) - 1;
    numbers.set(key, number);
    return number;
  };
  const steps = Array.from(frames, ({ scene, title, narration, notes }) => ({
    title,
    narration,
    notes,
    figures: scene.figures.map(numberOf),
  }));
  const scene = { width, height, figures, legend: [] };
  const { head, body } = render(StepperPage, { props: { title, scene, style, seconds, steps } });
  const page = [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    head,
    `<style>\n${fontRules(figures)}\n${styles}</style>`,
    '</head>',
    `<body>\n${body}\n<script>\n${script}</script>\n</body>`,
    '</html>\n',
  ];
  return [Buffer.from(page.join('\n').replace(/<!--.*?-->/g, ''))];
};
