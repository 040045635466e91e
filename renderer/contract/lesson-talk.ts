/** A lesson is presented and exported as a talk. */
import type { Lesson, LessonStep, RichText, TextNode } from './course';
import { wordsOf } from './course';
import type { Talk, TalkScene } from './talk';

export function talkOfLesson({ title, summary, steps }: Lesson): Talk {
  return {
    title: title.replaceAll('`', ''),
    scenes: [{ kind: 'title', title, caption: summary }, ...steps.flatMap(scenesOf)],
  };
}

/** The step's text, and then its picture. An exercise shows its code first, since the picture gives the answer. */
function scenesOf({ title, text, source, site, diagram, options, at, exercise, solution }: LessonStep): TalkScene[] {
  const listing = exercise ? `\n\n${fenced(source.texts[source.file] ?? '')}` : '';
  const notes = slideText(exercise ? solution : text) || undefined;
  const steps = at === 'first' && !exercise ? undefined : [at];
  return [
    { kind: 'text', title, caption: slideText(text) + listing, notes: exercise && notes },
    { kind: 'study', title, notes, source, line: site, diagram, options, steps },
  ];
}

function slideText(text: RichText): string {
  return text
    .map(written)
    .join('')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

function fenced(code: string): string {
  return `\`\`\`\n${code.trimEnd()}\n\`\`\``;
}

function written(node: TextNode): string {
  if (typeof node === 'string') return node.replaceAll('\n', ' ');
  if (node.tag === 'listing') return `\n\n${fenced(node.text)}\n\n`;
  if (node.tag === 'picture') return node.text;
  if (node.tag === 'code') return `\`${wordsOf(node.children)}\``;
  const parts = node.children.map(written);
  if (node.tag === 'li') return `\n- ${parts.join('').trim()}\n`;
  if (node.tag === 'tr') return `\n- ${parts.filter((cell) => cell.trim()).join(' – ')}\n`;
  return node.tag === 'p' || node.tag === 'h4' ? `\n\n${parts.join('')}\n\n` : parts.join('');
}
