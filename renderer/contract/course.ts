/** The course as the page gets it: read, validated, and with its Markdown turned into a tree that holds no HTML. */
import type { Prose, Topic } from '../../engine/base';
import type { ViewOptions, DiagramName } from '../../engine/explain';
import type { Exercise } from '../../engine/tutor';
import type { Source } from './source';

export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
}

/** The built-in chapters. An author's own follow them. */
export const CHAPTERS: readonly Chapter[] = [
  { id: 'patterns', title: 'Patterns', summary: 'What you can write, and what it binds.' },
  { id: 'algorithm', title: 'The algorithm', summary: 'How the compiler finds what is missing.' },
  { id: 'empty-types', title: 'Empty types', summary: 'Cases that cannot happen, and when you may leave them out.' },
  { id: 'places', title: 'Places', summary: 'Memory that may hold anything, and never patterns.' },
];

export const TEXT_TAGS = [
  'p',
  'em',
  'strong',
  'code',
  'ul',
  'ol',
  'li',
  'blockquote',
  'h4',
  'br',
  'hr',
  'table',
  'thead',
  'tbody',
  'tr',
  'th',
  'td',
] as const;

export type TextNode =
  | string
  | Readonly<
      | { tag: (typeof TEXT_TAGS)[number]; children: RichText }
      /** `target` is a form of a glossary term, a lesson's id, or an `https` address. */
      | { tag: 'term' | 'lesson' | 'link'; target: string; children: RichText }
      | { tag: 'listing'; language: string; text: string }
      /** `text` describes it, and `address` holds it. */
      | { tag: 'picture'; text: string; address: string }
    >;

export type RichText = readonly TextNode[];

export interface Course {
  /** In the order in which they are taken. */
  readonly lessons: readonly Lesson[];
  readonly chapters: readonly Chapter[];
  readonly glossary: readonly Term[];
  /** The folders of lessons that the user added. */
  readonly folders: readonly string[];
  readonly faults: readonly Fault[];
}

/** What is wrong with a lesson's files. */
export interface Fault {
  readonly file: string;
  readonly line: number;
  readonly message: Prose;
}

export interface Lesson {
  readonly id: string;
  readonly title: Prose;
  readonly chapter: string;
  readonly order: number;
  readonly summary: Prose;
  readonly minutes: number;
  readonly rust: string;
  readonly topics: readonly Topic[];
  /** Never empty. */
  readonly steps: readonly LessonStep[];
}

export interface LessonStep {
  /** Unique in its lesson. */
  readonly title: Prose;
  readonly text: RichText;
  readonly source: Source;
  /** Text from the line on which the site starts. */
  readonly site?: string | undefined;
  readonly diagram: DiagramName;
  readonly options: ViewOptions;
  /** The id of a step of the diagram, `first` or `last`. */
  readonly at: string;
  readonly exercise?: Exercise | undefined;
  /** Why the exercise that its author meant cannot be set. */
  readonly fault?: Prose | undefined;
  readonly hints: readonly RichText[];
  readonly solution: RichText;
  /** The author's own right answer, where the exercise has one. */
  readonly answer?: string | undefined;
}

export interface Term {
  readonly name: string;
  readonly forms: readonly string[];
  readonly lesson?: string | undefined;
  readonly definition: RichText;
}

/** A term's name or form as it is looked up. */
export function termKey(form: string): string {
  return form.replaceAll('`', '').replace(/\s+/g, ' ').trim().toLowerCase();
}

export function termsByForm(glossary: readonly Term[]): Map<string, Term> {
  return new Map(glossary.flatMap((term) => [term.name, ...term.forms].map((form) => [termKey(form), term] as const)));
}

/** Text without its markup. */
export function wordsOf(text: RichText): string {
  return text
    .map((node) => (typeof node === 'string' ? node : 'text' in node ? node.text : wordsOf(node.children)))
    .join('');
}

/** Whether it is answered in the editor. */
export function isEdited(exercise: Exercise | undefined): boolean {
  return ['exhaustive', 'rewrite', 'mend', 'implement'].includes(exercise?.kind ?? '');
}

export function exercisesIn({ steps }: Lesson): LessonStep[] {
  return steps.filter(({ exercise }) => exercise);
}
