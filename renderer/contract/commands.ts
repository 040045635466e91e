/** Everything that the user can ask for by name. The native menus, the palette and the shortcut sheet all read this. */
export interface Command<Id extends string = CommandId> {
  readonly id: Id;
  readonly label: string;
  readonly menu: 'File' | 'View' | 'Diagram' | 'Pattern' | 'Help';
  /** In Electron's accelerator syntax. The page handles the keys itself, so a menu only displays them. */
  readonly shortcut?: string;
  /** A menu draws a line above it. */
  readonly startsGroup?: boolean;
}

const LIST = [
  { id: 'new', label: 'New snippet', menu: 'File', shortcut: 'CmdOrCtrl+N' },
  { id: 'open-file', label: 'Open file or study…', menu: 'File', shortcut: 'CmdOrCtrl+O' },
  { id: 'open-folder', label: 'Open Cargo folder…', menu: 'File', shortcut: 'CmdOrCtrl+Shift+O' },
  { id: 'examples', label: 'Examples…', menu: 'File', shortcut: 'CmdOrCtrl+Shift+E' },
  { id: 'add-crate', label: 'Add a second crate', menu: 'File' },
  { id: 'save', label: 'Save', menu: 'File', shortcut: 'CmdOrCtrl+S', startsGroup: true },
  { id: 'save-as', label: 'Save as…', menu: 'File', shortcut: 'CmdOrCtrl+Shift+S' },
  { id: 'save-study', label: 'Save study…', menu: 'File' },
  { id: 'export', label: 'Export diagram…', menu: 'File', shortcut: 'CmdOrCtrl+E', startsGroup: true },
  { id: 'export-lesson', label: 'Export the whole lesson…', menu: 'File' },
  { id: 'add-to-talk', label: 'Add to talk', menu: 'File', shortcut: 'F6' },

  { id: 'learn', label: 'Learn', menu: 'View' },
  { id: 'workbench', label: 'Workbench', menu: 'View' },
  { id: 'practice', label: 'Practice', menu: 'View' },
  { id: 'talk', label: 'Talk', menu: 'View' },
  { id: 'present', label: 'Present', menu: 'View', shortcut: 'F5', startsGroup: true },
  { id: 'present-lesson', label: 'Present the whole lesson', menu: 'View' },
  { id: 'palette', label: 'Command palette…', menu: 'View', shortcut: 'CmdOrCtrl+K' },
  { id: 'theme-system', label: 'System theme', menu: 'View', startsGroup: true },
  { id: 'theme-light', label: 'Light theme', menu: 'View' },
  { id: 'theme-dark', label: 'Dark theme', menu: 'View' },

  { id: 'show-specialization', label: 'Specialization', menu: 'Diagram', shortcut: 'CmdOrCtrl+1' },
  { id: 'show-witness', label: 'Witness', menu: 'Diagram', shortcut: 'CmdOrCtrl+2' },
  { id: 'show-places', label: 'Places', menu: 'Diagram', shortcut: 'CmdOrCtrl+3' },
  { id: 'show-coverage', label: 'Coverage', menu: 'Diagram', shortcut: 'CmdOrCtrl+4' },
  { id: 'show-bindings', label: 'Bindings', menu: 'Diagram', shortcut: 'CmdOrCtrl+5' },
  { id: 'show-decision', label: 'Decision tree', menu: 'Diagram', shortcut: 'CmdOrCtrl+6' },
  { id: 'show-lowering', label: 'Lowering', menu: 'Diagram', shortcut: 'CmdOrCtrl+7' },
  { id: 'show-rules', label: 'Compare rules', menu: 'Diagram', shortcut: 'CmdOrCtrl+8' },
  { id: 'show-memory', label: 'Memory', menu: 'Diagram', shortcut: 'CmdOrCtrl+9' },
  { id: 'step-forward', label: 'Next step', menu: 'Diagram', shortcut: 'F7', startsGroup: true },
  { id: 'step-back', label: 'Previous step', menu: 'Diagram', shortcut: 'Shift+F7' },
  { id: 'play', label: 'Play or pause', menu: 'Diagram' },

  { id: 'why', label: 'Show me why', menu: 'Pattern', shortcut: 'CmdOrCtrl+Enter' },
  { id: 'check-answer', label: 'Check my answer', menu: 'Pattern', shortcut: 'CmdOrCtrl+Enter' },
  { id: 'fix', label: 'Apply the first fix', menu: 'Pattern', shortcut: 'CmdOrCtrl+.' },
  { id: 'next-finding', label: 'Next finding', menu: 'Pattern', shortcut: 'F8' },
  { id: 'ask-rustc', label: 'Ask rustc', menu: 'Pattern', startsGroup: true },

  { id: 'glossary', label: 'Glossary', menu: 'Help' },
  { id: 'shortcuts', label: 'Keyboard shortcuts', menu: 'Help', shortcut: 'F1' },
] as const satisfies readonly Command<string>[];

export type CommandId = (typeof LIST)[number]['id'];

export const COMMANDS: readonly Command[] = LIST;
