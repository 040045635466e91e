/** `matchscope/engine`: Rust source in, plain data out. docs/engine.md is its manual. */
export { Analysis } from './analysis/analysis';
export { analyzeSource, type SourceOptions } from './analysis/analyze-source';
export { DIAGRAM_NAMES, explain } from './explain/views';
export { applyEdits } from './base/edits';
export { LIMITS } from './base/limits';
export { RULE_SETS } from './base/rules';
export { siteDetail } from './analysis/site-detail';
export type { Edit, Finding, Fix } from './base/finding';
export type { Step, ViewOptions } from './explain/view';
export type { DiagramName, View } from './explain/views';
export type { CrateInput, Project, ReadFile, TypeHint } from './base/input';
export type { FileReport, SiteDetail, SiteSummary } from './analysis/report';
export type { RuleSetName } from './base/rules';
export type { Span } from './base/span';
export type { Edition } from './base/edition';
