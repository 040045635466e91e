/** A scene of a talk, put to the engine. It reads nothing from disk, since a talk may be anyone's. */
import { summarizeSite, type Analysis, type SiteSummary } from '../../../engine/analysis';
import { RULE_SET_NAMES, RULE_SETS } from '../../../engine/base';
import { explain, type Outcome } from '../../../engine/explain';
import { Unsuitable } from '../../../engine/tutor';
import { excerptOf } from '../../../renderer/contract/excerpt';
import {
  chosenSteps,
  ownWords,
  type Content,
  type Example,
  type GridRow,
  type ResolvedTalk,
  type Side,
  type Talk,
  type TalkScene,
} from '../../../renderer/contract/talk';
import { UserError } from '../base/user-error';
import { settingOf } from '../lessons/setting';
import { changedLines } from './changed-lines';
import { subjectOf } from './export-subject';

const MOST_CODE = 400;

export function resolveScene(scene: TalkScene): Content {
  try {
    return contentOf(scene);
  } catch (error) {
    if (error instanceof Unsuitable) return { kind: 'broken', reason: error.message };
    throw error;
  }
}

/** For an export, which a scene that cannot be shown stops. */
export function resolveTalk({ title, scenes }: Talk): ResolvedTalk {
  const resolved = scenes.map((scene, index) => {
    const content = resolveScene(scene);
    if (content.kind === 'broken')
      throw new UserError(`Scene ${index + 1} of "${title}" cannot be shown: ${content.reason}.`);
    return { words: ownWords(scene), content };
  });
  return { title, scenes: resolved };
}

function contentOf(scene: TalkScene): Content {
  switch (scene.kind) {
    case 'title':
    case 'text':
      return { kind: scene.kind };
    case 'study': {
      const { analysis, site } = siteOf(scene);
      const subject = subjectOf(analysis, site.id, scene.diagram, scene.options);
      if (!subject) throw new Unsuitable('its pattern has no such diagram');
      return { kind: 'study', subject, site: site.id, steps: chosenSteps(subject.view.steps, scene.steps) };
    }
    case 'comparison':
      return {
        kind: 'comparison',
        sides: [sideOf(scene.before, scene.after, 'Before'), sideOf(scene.after, scene.before, 'After')],
      };
    case 'grid':
      return {
        kind: 'grid',
        ruleSets: RULE_SET_NAMES.map((name) => RULE_SETS[name].title),
        rows: scene.examples.map(rowOf),
      };
  }
}

/** Where an edit of the file has taken away the site of that id, the most telling one stands in. */
function siteOf({ source, site: id, line }: Example): { analysis: Analysis; site: SiteSummary } {
  const { analysis, checked: usual } = settingOf({ source, site: line });
  const checked = (id !== undefined && analysis.site(id)) || usual;
  if (!checked) throw new Unsuitable('its code has no pattern');
  return { analysis, site: summarizeSite(analysis, checked) };
}

function sideOf(example: Example, { source: other }: Example, name: string): Side {
  const { source } = example;
  const { analysis, site } = siteOf(example);
  const text = analysis.text(site.span.file);
  const changed = changedLines(site.span.file, text, other.texts[other.file] ?? '');
  const settings = [
    ...(source.rules === other.rules && !RULE_SETS[source.rules].proposal ? [] : [RULE_SETS[source.rules].title]),
    ...(source.edition === other.edition ? [] : [`edition ${source.edition}`]),
  ];
  return {
    label: [example.label || name, ...settings].join(' · '),
    excerpt: excerptOf(text, site, [{ spans: changed }]),
    changed,
    outcome: outcomeOf(analysis, site),
  };
}

/** The site's own verdict, unless an error that belongs to no site, such as one of syntax, comes before it. */
function outcomeOf(analysis: Analysis, site: SiteSummary): Outcome {
  const general = analysis.report(site.span.file).findings.filter(({ topic }) => topic === 'syntax');
  const error = [...site.findings, ...general].find(({ level }) => level === 'error');
  if (error) return { tone: 'error', title: error.title, detail: error.headline };
  const warning = site.findings.find(({ level }) => level === 'warning');
  if (warning) return { tone: 'warning', title: warning.title, detail: warning.headline };
  if (site.status !== 'checked') return { tone: 'warning', title: 'Not fully checked', detail: site.reason ?? '' };
  return { tone: 'good', title: 'Accepted', detail: 'These patterns get no error and no warning.' };
}

function rowOf(example: Example): GridRow {
  const { analysis, site } = siteOf(example);
  const view = explain(analysis, site.id, 'rules', {});
  if (view?.diagram !== 'rules' || 'notice' in view.data)
    throw new Unsuitable(`\`${site.title}\` is not checked: ${site.reason}`);
  const { file, lo, hi } = site.span;
  return {
    label: example.label || `On \`${site.type}\``,
    code: analysis
      .text(file)
      .slice(lo, hi)
      .replace(/\s*\n\s*/g, ' ')
      .slice(0, MOST_CODE),
    // The proposal comes with never patterns.
    outcomes: view.data.rows.map(({ proposal, plain, withNever }) => (proposal ? withNever : plain)),
  };
}
