/** For the diagrams that follow the value being tried. */
import type { Prose } from '../base/finding';
import { quote } from '../base/wording';
import { Misfit } from '../values/misfits';
import { Tried } from '../values/tried';
import type { Subject } from './subject';
import type { Control, ViewOptions } from './view';

export interface Following {
  readonly tried?: Tried | undefined;
  /** Why the value is not followed. */
  readonly problem?: Prose | undefined;
  readonly controls: readonly Control[];
}

export function followingOf({ site, match }: Subject, { value, guards = {} }: ViewOptions): Following {
  if (value === undefined || value.trim() === '') return { controls: [] };
  const tried = Tried.read(site, match, { value, guards });
  if (tried instanceof Misfit) return { problem: `${quote(value)} is not shown. ${tried.problem}`, controls: [] };
  return { tried, controls: [{ kind: 'button', label: 'Clear the value', action: { kind: 'try-value', value: '' } }] };
}
