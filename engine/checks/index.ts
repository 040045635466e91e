/** Judging a site: the part that the hosts and the page use. */
export {
  renderFinding,
  summaryOf,
  printable,
  plain,
  type ShowFile,
  type Paint,
  type Tone,
  type ShownFile,
} from './diagnostics/human';
export { findingToJson, messageToJson, type JsonDiagnostic } from './diagnostics/json';
export { printWitness, rustcStyle } from './matching/print-pattern';
export { witnessesOf } from './matching/rust-match';
