import type { Figure } from '../../diagrams/scene';

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

/** A figure's description, unless the figure spells all of it out already. */
export function tooltipText({ description, marks }: Figure): string | undefined {
  const written = marks.flatMap((mark) => (mark.kind === 'text' ? mark.runs.map((run) => run.text) : []));
  return description && !lettersOf(written.join('')).includes(lettersOf(description)) ? description : undefined;
}
