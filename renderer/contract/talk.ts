/** A talk: an ordered list of scenes, which holds all the code that it shows. Plain data. */
import type { Prose, Span } from '../../engine/base';
import type { DiagramName, Outcome, Step, ViewOptions } from '../../engine/explain';
import type { Excerpt } from './excerpt';
import type { Subject } from './export';
import type { Source } from './source';

export const TALK_EXTENSION = 'talk';
export const TALK_LIMITS = { scenes: 300, examples: 24, words: 10_000, characters: 8_000_000 } as const;

export interface Talk {
  readonly title: string;
  readonly scenes: readonly TalkScene[];
}

export const NEW_TALK: Talk = { title: 'Untitled talk', scenes: [] };

/** The speaker's own words. A study with no title or caption has those of its steps. */
export interface Words {
  readonly title?: Prose | undefined;
  readonly caption?: Prose | undefined;
  readonly notes?: string | undefined;
}

/** Code, and the site in it that is meant: by its id, else by text from its first line, else the most telling. */
export interface Example {
  readonly label?: Prose | undefined;
  readonly source: Source;
  readonly site?: string | undefined;
  readonly line?: string | undefined;
}

export interface StudyScene extends Example {
  readonly kind: 'study';
  readonly diagram: DiagramName;
  readonly options: ViewOptions;
  /** The ids of the steps to show, or `first` or `last`. Absent for all of them. */
  readonly steps?: readonly string[] | undefined;
}

/** All of a `title` or `text` scene is in its words. The caption of a `text` may hold lists and fenced code. */
export type TalkScene = Words &
  Readonly<
    | { kind: 'title' }
    | { kind: 'text' }
    | StudyScene
    | { kind: 'comparison'; before: Example; after: Example }
    | { kind: 'grid'; examples: readonly Example[] }
  >;

/** One of the two programs of a comparison. */
export interface Side {
  readonly label: Prose;
  readonly excerpt: Excerpt;
  /** The lines that the other program lacks. */
  readonly changed: readonly Span[];
  readonly outcome: Outcome;
}

export interface GridRow {
  readonly label: Prose;
  /** The site, on one line. */
  readonly code: string;
  /** One for each rule set. */
  readonly outcomes: readonly Outcome[];
}

/** What the engine makes of a scene. It does not depend on the speaker's words. */
export type Content = Readonly<
  | { kind: 'title' }
  | { kind: 'text' }
  | { kind: 'study'; subject: Subject; site: string; steps: readonly number[] }
  | { kind: 'comparison'; sides: readonly [Side, Side] }
  | { kind: 'grid'; ruleSets: readonly string[]; rows: readonly GridRow[] }
  | { kind: 'broken'; reason: Prose }
>;

export interface ResolvedScene {
  readonly words: Words;
  readonly content: Content;
}

export interface ResolvedTalk {
  readonly title: string;
  readonly scenes: readonly ResolvedScene[];
}

/** The places of the steps that a scene names. Where the diagram has none of them, its last step stands in. */
export function chosenSteps(steps: readonly Pick<Step, 'id'>[], ids: StudyScene['steps']): number[] {
  if (!ids) return [...steps.keys()];
  const places = new Map([['first', 0], ['last', steps.length - 1], ...steps.map(({ id }, at) => [id, at] as const)]);
  const found = new Set(ids.flatMap((id) => places.get(id) ?? []));
  return found.size > 0 ? [...found] : [steps.length - 1];
}

export function ownWords({ title, caption, notes }: Words): Words {
  return { title, caption, notes };
}

/** Such as `why-an-empty-match-is-hard.pdf`. */
export function talkFileName({ title }: Pick<Talk, 'title'>, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['talk'];
  return `${words.join('-').slice(0, 60)}.${extension}`;
}
