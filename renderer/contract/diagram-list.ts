import type { Finding } from '../../engine/base';
import type { DiagramName } from '../../engine/explain';

/** The diagrams in the order of their keys, each with the question that it answers. */
export const DIAGRAMS: readonly { name: DiagramName; title: string; question: string }[] = [
  { name: 'specialization', title: 'Specialization', question: 'How does the compiler split the match into cases?' },
  { name: 'witness', title: 'Witness', question: 'How is a missing value put together?' },
  { name: 'places', title: 'Places', question: 'Which memory is read, and which of it is trusted?' },
  { name: 'coverage', title: 'Coverage', question: 'Which arm takes which values?' },
  { name: 'bindings', title: 'Bindings', question: 'What does each name move, copy or borrow?' },
  { name: 'decision', title: 'Decision tree', question: 'Which tests run, and in what order?' },
  { name: 'lowering', title: 'Lowering', question: 'How does the compiler rewrite the pattern?' },
  { name: 'rules', title: 'Compare rules', question: 'What would other versions of Rust say?' },
  { name: 'memory', title: 'Memory', question: 'What do the arms make of these very bytes?' },
];

/** The diagrams as their tabs stand, under the three things that people come to ask. */
export const DIAGRAM_GROUPS: readonly { question: string; names: readonly DiagramName[] }[] = [
  { question: 'Which arm runs?', names: ['coverage', 'decision'] },
  { question: 'How does the compiler decide?', names: ['specialization', 'witness', 'lowering', 'rules'] },
  { question: 'What happens to the value?', names: ['bindings', 'places', 'memory'] },
];

/** The diagram that best explains a finding, where one does. */
export function diagramFor(finding: Finding): DiagramName | undefined {
  switch (finding.topic) {
    case 'syntax':
    case 'limit':
    case 'branches':
      return undefined;
    case 'empty-types':
    case 'reference-to-empty':
    case 'raw-pointers':
    case 'unions':
    case 'never-patterns':
      return 'places';
    // Only a field that is empty in private is a matter of places.
    case 'privacy':
      return !finding.subject ? 'lowering' : finding.openEnded ? 'specialization' : 'places';
    case 'ownership':
    case 'binding-modes':
    case 'edition-2024':
      return 'bindings';
    case 'irrefutable':
      return 'coverage';
    case 'missing-case':
    case 'refutable':
    case 'unreachable':
    case 'guards':
      return 'specialization';
    // Without a missing value or an unreachable arm, the fault is in how the pattern was read.
    case 'ranges':
    case 'slices':
    case 'or-patterns':
    case 'shape':
    case 'deref-patterns':
      return finding.subject ? 'specialization' : 'lowering';
    case 'constants':
      return 'lowering';
  }
}

/** Whether a diagram shows the path of the value being tried. */
export function followsValue(diagram: DiagramName): boolean {
  return diagram === 'coverage' || diagram === 'decision';
}
