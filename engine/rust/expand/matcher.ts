/** A rule's left side as an automaton, one for each level of delimiters. */
import type { Edition } from '../../base/edition';
import type { Delimiter, Token } from '../syntax/tokens';
import { specifierOf, type Specifier } from './specifiers';
import { MalformedMacro, variablesIn, type Template } from './template';

/** `depth` counts the repetitions that enclose a step. */
export type Step =
  | { readonly kind: 'token'; readonly token: Pick<Token, 'kind' | 'text'> }
  | { readonly kind: 'group'; readonly delimiter: Delimiter; readonly matcher: Matcher }
  | { readonly kind: 'capture'; readonly name: string; readonly specifier: Specifier; readonly depth: number }
  /** Starts an empty list for each variable of a repetition. */
  | { readonly kind: 'open'; readonly names: readonly string[]; readonly depth: number }
  /** Goes on at every one of the targets. */
  | { readonly kind: 'branch'; readonly targets: number[] }
  | { readonly kind: 'end' };

export type Matcher = readonly Step[];

export function compileMatcher(parts: readonly Template[], edition: Edition, depth = 0): Matcher {
  const steps: Step[] = [];
  addSteps(steps, parts, edition, depth);
  steps.push({ kind: 'end' });
  return steps;
}

function addSteps(steps: Step[], parts: readonly Template[], edition: Edition, depth: number): void {
  for (const part of parts) {
    switch (part.kind) {
      case 'tree':
        // What another macro captured equals no token, not even itself.
        steps.push(
          part.tree.kind === 'fragment' ? { kind: 'branch', targets: [] } : { kind: 'token', token: part.tree },
        );
        break;
      case 'crate':
        steps.push({ kind: 'token', token: { kind: 'ident', text: '$crate' } });
        break;
      case 'group':
        steps.push({ kind: 'group', delimiter: part.delimiter, matcher: compileMatcher(part.parts, edition, depth) });
        break;
      case 'variable': {
        const specifier = specifierOf(part.specifier ?? '', part.span.expansion?.edition ?? edition);
        if (!specifier) throw new MalformedMacro(`invalid fragment specifier \`${part.specifier}\``);
        steps.push({ kind: 'capture', name: part.name.text, specifier, depth });
        break;
      }
      case 'repetition':
        addRepetition(steps, part, edition, depth);
        break;
      case 'function':
        throw new MalformedMacro('a matcher cannot hold `${…}`');
    }
  }
}

function addRepetition(
  steps: Step[],
  repetition: Template & { kind: 'repetition' },
  edition: Edition,
  depth: number,
): void {
  const { parts, separator, operator } = repetition;
  steps.push({ kind: 'open', names: variablesIn(parts), depth });
  const first = steps.length + 1;
  const entry = [first];
  steps.push({ kind: 'branch', targets: entry });
  addSteps(steps, parts, edition, depth + 1);
  if (operator !== '?') {
    const again = [steps.length + 1];
    steps.push({ kind: 'branch', targets: again });
    if (separator) steps.push({ kind: 'token', token: separator });
    steps.push({ kind: 'branch', targets: [first] });
    again.push(steps.length);
  }
  if (operator !== '+') entry.push(steps.length);
}
