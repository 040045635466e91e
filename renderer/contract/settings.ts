export interface Settings {
  readonly theme: 'system' | 'light' | 'dark';
  /** The screen that was open. Absent until the user has chosen one, on a first launch. */
  readonly screen?: 'learn' | 'workbench' | 'practice' | 'talk' | undefined;
  /** The sizes of resizable panes, in pixels, by the pane's name. */
  readonly panes: Readonly<Record<string, number>>;
}

export const DEFAULT_SETTINGS: Settings = { theme: 'system', panes: {} };
