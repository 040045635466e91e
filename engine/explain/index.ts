/** The diagrams as steps and plain data: the part that the hosts and the page use. */
export { bindingAt } from './bindings/binding-at';
export type { Notice } from './notice';
export type { Outcome, RuleRow, RulesData } from './rules/view';
export type { ViewOptions, Action, Control, Step, Narrated } from './view';
export { DIAGRAM_NAMES, explain, explainSite, type DiagramName, type View } from './views';
