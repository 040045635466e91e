/** `matchscope/engine`: Rust source in, plain data out. docs/engine.md is its manual. */
export { Analysis } from './analysis';
export { analyzeSource, type SourceOptions } from './analyze-source';
export { DIAGRAM_NAMES, explain } from './explain/views';
export { applyEdits } from './fixes/edits';
export { LIMITS } from './limits';
export { RULE_SETS } from './rules';
export { siteDetail } from './site-detail';
export type { Edit, Finding, Fix } from './diagnostics/finding';
export type { Step, ViewOptions } from './explain/view';
export type { DiagramName, View } from './explain/views';
export type { CrateInput, Project, ReadFile, TypeHint } from './input';
export type { FileReport, SiteDetail, SiteSummary } from './report';
export type { RuleSetName } from './rules';
export type { Span } from './syntax/span';
export type { Edition } from './syntax/tokens';
