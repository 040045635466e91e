/** The faces of the decision tree's nodes, and of the arms that they lead to. */
import type { ArmCard, TestKind, TreeNode } from '../../../engine/explain/decision/data';
import {
  armBadge,
  armBadges,
  chip,
  armColour,
  code,
  codeRun,
  column,
  icon,
  label,
  LOOKS,
  pad,
  plainText,
  row,
  tag,
  TEXT_SIZE,
  wrapped,
  type Block,
  type Look,
} from '../kit';
import type { Routes } from './routes';

const MOST_BINDINGS = 3;
const SMALL = { size: TEXT_SIZE.small, colour: 'muted' } as const;
export const QUESTIONS: Readonly<Record<TestKind, string>> = {
  discriminant: 'which variant?',
  compare: 'equal to?',
  range: 'in which range?',
  length: 'how long?',
};

export const HOLE: Look = { ...LOOKS.error, dash: 'dashed' };

export interface Face {
  readonly content: Block;
  readonly look: Look;
  readonly description: string;
}

export function faceOf({ content, letter, leadsTo, holdsHole }: TreeNode, routes: Routes): Face {
  const named = (face: Block): Block => row([letter !== undefined && letterChip(letter), face], { gap: 7 });
  const outcomes = [
    leadsTo.count > 0 && armBadges(leadsTo.arms, 4, leadsTo.count),
    holdsHole && icon('cross', 'error'),
  ];
  const folded: Look = { ...LOOKS.plain, fill: 'sunken', radius: 13 };
  switch (content.kind) {
    case 'test': {
      const { pointers, place, test } = content;
      const follows = pointers.length > 0 && code(`deref ${pointers.join(', ')}`, { ...SMALL, maxWidth: 170 });
      const lines = [follows, code(place, { size: TEXT_SIZE.large, bold: true }), label(QUESTIONS[test], SMALL)];
      const description = `${follows ? `Follow ${pointers.join(', ')}. ` : ''}Test ${place}: ${QUESTIONS[test]}`;
      const look = { ...LOOKS.plain, stroke: 'line', radius: 10 } as const;
      return { content: pad(named(column(lines, { align: 'center' })), 11, 6), look, description };
    }
    case 'guard': {
      const { arm, guard, bindings } = content;
      const test = row([armBadge(arm), wrapped([codeRun(guard, { bold: true })], { maxWidth: 190, maxLines: 2 })], {
        gap: 6,
      });
      const look = { fill: 'surface', stroke: armColour(arm), strokeWidth: 2, dash: 'dotted', radius: 10 } as const;
      const description = [`Guard of arm ${arm + 1}: ${guard}`, ...bindings].join(', ');
      return {
        content: pad(named(column([...bindingLines(bindings, 'muted'), test], { gap: 1 })), 10, 6),
        look,
        description,
      };
    }
    case 'arm': {
      const { arm, bindings } = content;
      const names = bindings.length > 0 && pad(column(bindingLines(bindings, 'ink')), 3, 0);
      const look = { fill: armColour(arm, 'soft'), stroke: armColour(arm), radius: 13 };
      return {
        content: pad(row([armBadge(arm), names], { gap: 3 }), 4),
        look,
        description: [`To arm ${arm + 1}`, ...bindings].join(', '),
      };
    }
    case 'none': {
      const isHole = content.fate === 'hole';
      const words = label(content.label, { colour: isHole ? 'error' : 'muted', bold: isHole });
      const look = { radius: 13, ...{ hole: HOLE, otherwise: LOOKS.absent, impossible: LOOKS.empty }[content.fate] };
      const description = `${plainText(content.label)}, as for ${content.pattern}`;
      return { content: pad(row([isHole && icon('cross', 'error'), words], { gap: 5 }), 10, 4), look, description };
    }
    case 'same': {
      const { letter: other = '' } = routes.node(content.as);
      const words = row([label('go on at', { colour: 'muted' }), letterChip(other), ...outcomes], { gap: 5 });
      return { content: pad(words, 10, 3), look: folded, description: `The same tests as at ${other}` };
    }
    case 'folded': {
      const words = row([icon('plus', 'muted'), label(content.label, { colour: 'muted' }), ...outcomes], { gap: 5 });
      const description = `${content.label}${holdsHole ? ', with a path that has no arm' : ''}. Click to open.`;
      return { content: pad(words, 10, 4), look: folded, description };
    }
  }
}

/** The name of a subtree that several branches share. */
export function letterChip(letter: string): Block {
  return chip(label(letter, { bold: true, colour: 'accent', size: TEXT_SIZE.small }), {
    fill: 'accent-soft',
    stroke: 'accent',
  });
}

function bindingLines(bindings: readonly string[], colour: 'ink' | 'muted'): Block[] {
  const shown = bindings.length > MOST_BINDINGS ? bindings.slice(0, MOST_BINDINGS - 1) : bindings;
  const more = bindings.length > shown.length ? [label(`and ${bindings.length - shown.length} more`, SMALL)] : [];
  return [...shown.map((text) => code(text, { size: 12, colour, maxWidth: 200 })), ...more];
}

export function answerOf({ answer }: TreeNode, lit: boolean): Block | undefined {
  if (!answer) return undefined;
  // Bold is no wider in code, so only code is made bold: the layout must not change from step to step.
  if (answer.code) return code(answer.text, { colour: lit ? 'accent' : 'ink', bold: lit, maxWidth: 280 });
  return label(answer.text, { colour: lit ? 'accent' : 'muted' });
}

export function armFace({ arm, pattern, body, unreachable }: ArmCard): Face {
  const lines = [
    wrapped([codeRun(pattern, { bold: true })], { maxWidth: 210, maxLines: 3 }),
    body !== undefined && code(`=> ${body}`, { ...SMALL, maxWidth: 210 }),
  ];
  const content = row([armBadge(arm, 22), column([...lines, unreachable && tag('never runs', 'warning')])], { gap: 8 });
  const look: Look = unreachable
    ? { ...LOOKS.absent, fill: 'surface' }
    : { fill: armColour(arm, 'soft'), stroke: armColour(arm), strokeWidth: 1.5 };
  return {
    content: pad(content, 9, 5),
    look: { ...look, radius: 10 },
    description: `Arm ${arm + 1}: ${pattern}${unreachable ? ', never runs' : ''}`,
  };
}
