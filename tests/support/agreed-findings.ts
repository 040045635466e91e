import type { Analysis } from '../../engine/analysis/analysis';
import type { Finding } from '../../engine/base/finding';

/**
 * The findings of an analysis that nothing has been asked of yet. `check` skims each function and the window infers all
 * of it, so this takes both ways, and throws where they differ.
 */
export function agreedFindings(analysis: Analysis): Finding[] {
  const skimmed = analysis.findings();
  // Once a file has been reported on, its findings are those of full inference.
  for (const file of analysis.files()) analysis.report(file);
  const [quick, full] = [skimmed.map(described), analysis.findings().map(described)];
  if (quick.sort().join('\n') === full.sort().join('\n')) return skimmed;
  const only = (these: string[], those: string[]) => these.filter((each) => !those.includes(each));
  throw new Error(
    [
      `A skim has ${quick.length} findings, and full inference ${full.length}.`,
      ...only(quick, full).map((each) => `only the skim: ${each}`),
      ...only(full, quick).map((each) => `only full inference: ${each}`),
    ].join('\n'),
  );
}

function described({ span, level, code, headline, label, title, explanation, subject }: Finding): string {
  return JSON.stringify([span.file, span.lo, span.hi, level, code, headline, label, title, explanation, subject]);
}
