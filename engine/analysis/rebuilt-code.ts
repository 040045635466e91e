/** Code that was rebuilt from a compiler's message is a guess at someone's program, so no verdict on it is rustc's. */
import type { Finding } from '../base/finding';
import type { CheckedBody } from './check-body';

/** The first line of such code. Without it, the code is checked like any other. */
export const REBUILT_MARK = "// Rebuilt from rustc's message. This is not your code.";

const REASON = "the code is rebuilt from rustc's message, and the comment at its top says what is made up";

export function isRebuilt(text: string): boolean {
  return text.startsWith(REBUILT_MARK);
}

export function asRebuilt(checked: CheckedBody): CheckedBody {
  const asNote = (finding: Finding): Finding => ({ ...finding, level: 'note' });
  const sites = checked.sites.map((site) => ({
    ...site,
    ...(site.status === 'checked' && { status: 'assumed' as const, reason: REASON }),
    findings: site.findings.map(asNote),
  }));
  return { ...checked, findings: checked.findings.map(asNote), sites };
}
