/** Runs a matcher over a call. Like rustc it follows every way through at once, and never backs up over a fragment. */
import type { Edition } from '../../base/edition';
import { LimitPassed } from '../../base/limits';
import { Failure, Parser } from '../syntax/parser';
import type { Group, TokenTree } from '../syntax/tokens';
import type { ExpansionBudget } from './budget';
import type { Matcher, Step } from './matcher';
import type { Specifier } from './specifiers';

export interface Capture {
  readonly tree: TokenTree;
  readonly as: Specifier['captures'];
}

/** A variable inside repetitions is bound to a list for each. */
export type Binding = Capture | Binding[];
export type Bindings = ReadonlyMap<string, Binding>;

/** What one way through has bound so far, newest first. Ways that part share their past. */
interface History {
  readonly step: Step & { kind: 'capture' | 'open' };
  readonly capture: Capture | undefined;
  readonly earlier: History | undefined;
}

interface Thread {
  readonly at: number;
  readonly history: History | undefined;
}

/** Where a rule gave up: before a group's tree, or at its end. */
export interface Stop {
  readonly group: Group;
  readonly index: number;
  /** Whether a fragment began there, and could not be read. */
  readonly inFragment: boolean;
}

/** A rule that does not fit adds to `stops`. */
export function matchRule(
  matcher: Matcher,
  input: Group,
  edition: Edition,
  budget: ExpansionBudget,
  stops?: Stop[],
): Bindings | undefined {
  const thread = matchGroup(matcher, input, undefined, edition, budget, stops);
  return thread && bindingsOf(thread.history);
}

function matchGroup(
  matcher: Matcher,
  input: Group,
  history: History | undefined,
  edition: Edition,
  budget: ExpansionBudget,
  stops: Stop[] | undefined,
): Thread | undefined {
  const p = new Parser(input.trees, input.span, edition);
  p.skimming = true;
  let threads = settle(matcher, [{ at: 0, history }]);
  let emptyCaptures = 0;
  for (let tree = p.tree; tree && threads.length > 0; tree = p.tree) {
    const advanced: Thread[] = [];
    let capturing: Thread | undefined;
    for (const thread of threads) {
      const step = matcher[thread.at];
      if (step?.kind === 'token') {
        const isSame = tree.kind === step.token.kind && tree.text === step.token.text;
        if (isSame) advanced.push({ at: thread.at + 1, history: thread.history });
      } else if (step?.kind === 'group' && tree.kind === 'group' && tree.delimiter === step.delimiter) {
        budget.spend(1);
        const inner = matchGroup(step.matcher, tree, thread.history, edition, budget, stops);
        if (inner) advanced.push({ at: thread.at + 1, history: inner.history });
      } else if (step?.kind === 'capture' && step.specifier.mayStart(p)) capturing ??= thread;
    }
    const step = capturing && matcher[capturing.at];
    if (advanced.length > 0) p.bump();
    else if (capturing && step?.kind === 'capture') {
      const { index } = p;
      const capture = readCapture(p, tree, step.specifier);
      // Only `$($v:vis)*` can go round without consuming anything.
      emptyCaptures = p.index === index && p.tree === tree ? emptyCaptures + 1 : 0;
      if (!capture || emptyCaptures > matcher.length) {
        stops?.push({ group: input, index: p.index, inFragment: true });
        return undefined;
      }
      advanced.push({ at: capturing.at + 1, history: { step, capture, earlier: capturing.history } });
    }
    threads = settle(matcher, advanced);
  }
  const finished = threads.find(({ at }) => matcher[at]?.kind === 'end');
  if (!finished) stops?.push({ group: input, index: p.index, inFragment: false });
  return finished;
}

/** Moves each thread on to the steps that wait for input. */
function settle(matcher: Matcher, threads: Thread[]): Thread[] {
  const waiting: Thread[] = [];
  const visited: number[] = [];
  const pending = threads.reverse();
  for (let thread = pending.pop(); thread; thread = pending.pop()) {
    const { at, history } = thread;
    if (visited.includes(at)) continue;
    visited.push(at);
    const step = matcher[at];
    if (step?.kind === 'open') pending.push({ at: at + 1, history: { step, capture: undefined, earlier: history } });
    else if (step?.kind === 'branch') for (const target of step.targets) pending.push({ at: target, history });
    else waiting.push(thread);
  }
  return waiting;
}

function readCapture(p: Parser, first: TokenTree, { captures, read }: Specifier): Capture | undefined {
  const { index, here } = p;
  try {
    read(p);
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    if (thrown.problem.limit) throw new LimitPassed(thrown.problem.limit);
    return undefined;
  }
  if (captures === 'name' || captures === 'tree') return { tree: first, as: captures };
  const trees = p.treesSince(index);
  // The fragment may end inside a token, as a type does in `Vec<u8>>`.
  const split = p.peek(0);
  if (split !== p.tree && split?.kind === 'punct') {
    trees.push({ kind: 'punct', text: split.text.slice(0, -p.text.length), span: p.previous });
  }
  const isWrapped = trees.length === 1 && first.kind === 'fragment' && first.fragment === captures;
  const span = trees.length > 0 ? p.since(here) : here;
  return { tree: isWrapped ? first : { kind: 'fragment', fragment: captures, trees, span }, as: captures };
}

function bindingsOf(newest: History | undefined): Bindings {
  const events: History[] = [];
  for (let event = newest; event; event = event.earlier) events.push(event);
  const bindings = new Map<string, Binding>();
  const bind = (name: string, depth: number, value: Binding): void => {
    let list = bindings.get(name);
    for (let level = 1; level < depth && Array.isArray(list); level++) list = list.at(-1);
    if (depth > 0 && Array.isArray(list)) list.push(value);
    else bindings.set(name, value);
  };
  for (const { step, capture } of events.reverse()) {
    if (step.kind === 'open') for (const name of step.names) bind(name, step.depth, []);
    else if (capture) bind(step.name, step.depth, capture);
  }
  return bindings;
}
