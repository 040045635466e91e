/** What can go wrong while a crate is read. */
import type { Finding } from '../../base/finding';
import { limitFinding } from '../../base/limit-finding';
import { LimitPassed } from '../../base/limits';
import type { Span } from '../../base/span';
import type { SyntaxProblem } from '../syntax/ast';
import type { MacroDef } from './definitions';

export function syntaxFinding({ message, code, span, replacement, limit, related, advice }: SyntaxProblem): Finding {
  if (limit) return limitFinding(new LimitPassed(limit), span);
  return {
    level: 'error',
    code,
    headline: message,
    span,
    related: related && [related],
    topic: 'syntax',
    title: 'This is not valid Rust',
    explanation: `The code cannot be read here: ${message}. The rest of the file is still checked.`,
    fixes:
      replacement === undefined ? [] : [{ title: fixTitle(span, replacement), edits: [{ span, text: replacement }] }],
    ...advice,
  };
}

function fixTitle(span: Span, replacement: string): string {
  if (replacement === '') return 'Remove it';
  const shown = replacement.trim() === '' ? 'a plain space' : `\`${replacement.trim()}\``;
  return span.lo === span.hi ? `Insert ${shown}` : `Replace it with ${shown}`;
}

export function mismatchFinding({ name }: MacroDef, problem: SyntaxProblem): Finding {
  return {
    ...syntaxFinding(problem),
    halts: true,
    title: `No rule of \`${name}!\` fits this call`,
    explanation:
      'This is as far as any of its rules gets. Until the call is mended, rustc checks no match in the crate.',
  };
}

export function missingModuleFinding(name: string, candidates: readonly string[], span: Span): Finding {
  const byPath = candidates.length === 1;
  return {
    level: 'error',
    code: byPath ? undefined : 'E0583',
    headline: byPath ? `couldn't read \`${candidates.join()}\`` : `file not found for module \`${name}\``,
    span,
    topic: 'syntax',
    title: `The module \`${name}\` has no file`,
    explanation: `Its code should be in ${quoted(candidates, 'or')}. Until then, whatever it declares is unknown.`,
  };
}

export function ambiguousModuleFinding(name: string, files: readonly string[], span: Span): Finding {
  return {
    level: 'error',
    code: 'E0761',
    headline: `file for module \`${name}\` found at both ${files.map((file) => `"${file}"`).join(' and ')}`,
    span,
    topic: 'syntax',
    title: `The module \`${name}\` has two files`,
    explanation: `Only one of ${quoted(files, 'and')} may exist.`,
  };
}

export function circularModuleFinding(cycle: readonly string[], span: Span): Finding {
  return {
    level: 'error',
    headline: `circular modules: ${cycle.join(' -> ')}`,
    span,
    topic: 'syntax',
    title: 'A file contains itself',
    explanation: `This brings in \`${cycle[0]}\`, which is already being read, so it would never end.`,
  };
}

function quoted(files: readonly string[], conjunction: string): string {
  return files.map((file) => `\`${file}\``).join(` ${conjunction} `);
}
