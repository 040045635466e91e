/** A lesson's step, put to the engine. */
import { Unsuitable, type Setting } from '../../../engine/tutor';
import { firstSite, isWorthListing } from '../../../renderer/contract/sites';
import type { Source } from '../../../renderer/contract/source';
import { analysisOfTexts } from '../projects/latest-analysis';

/** `site` is text from the line on which the site starts. */
export function settingOf({ source, site }: { source: Source; site?: string | undefined }): Setting {
  const analysis = analysisOfTexts({ source });
  const { file } = source;
  const report = analysis.report(file);
  if (site === undefined) {
    const first = firstSite(report);
    return { analysis, file, checked: first && analysis.site(first.id) };
  }
  const text = analysis.text(file);
  const onLine = report.sites.filter(({ line }) => analysis.lines(file).lineText(line).includes(site));
  const found = onLine.find(({ span }) => text.startsWith(site, span.lo)) ?? onLine.find(isWorthListing) ?? onLine[0];
  if (!found) throw new Unsuitable(`no site starts on a line that holds \`${site}\``);
  return { analysis, file, checked: analysis.site(found.id) };
}
