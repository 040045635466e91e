import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { colours } from './colours';

function squiggle(colour: string): Record<string, string> {
  return {
    backgroundImage: 'none',
    paddingBottom: '0',
    textDecoration: `underline wavy ${colour} 1px`,
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '4px',
  };
}

const THEME = EditorView.theme({
  '&': { flex: '1 1 auto', minHeight: '0', color: 'var(--ink)', fontSize: 'var(--code-size, 13px)' },
  '&.cm-focused': { outline: 'none' },
  '::-webkit-scrollbar': { width: '11px', height: '11px' },
  '::-webkit-scrollbar-thumb': {
    border: '3px solid transparent',
    borderRadius: '6px',
    background: 'var(--border) padding-box',
  },
  '::-webkit-scrollbar-corner': { background: 'none' },
  '.cm-scroller': {
    flex: '1 1 auto',
    fontFamily: 'var(--mono)',
    fontVariantLigatures: 'none',
    lineHeight: 'var(--code-leading, 1.6)',
  },
  '.cm-content': { padding: '8px 0 14px', caretColor: 'var(--accent)' },
  '.cm-line': { padding: '0 2px 0 4px' },
  '.cm-content ::selection': { background: 'var(--selection)' },
  '.cm-placeholder': { color: 'var(--muted)', fontFamily: 'var(--sans)' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 4px 0 12px' },
  '.cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--accent)', fontWeight: '700' },
  '&.cm-focused .cm-matchingBracket': { background: 'none', outline: '1px solid var(--border)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none' },

  '.cm-arms': { minWidth: '1.9em' },
  '.cm-arms .cm-gutterElement': { display: 'flex', justifyContent: 'center', gap: '1px' },
  '.cm-arm': {
    boxSizing: 'border-box',
    minWidth: '1.6em',
    height: '1.6em',
    marginTop: 'calc((var(--code-leading, 1.6) / 0.88 - 1.6) * 0.5em)',
    padding: '0 0.35em',
    borderRadius: '1em',
    font: '700 0.88em/1.6 var(--sans)',
    textAlign: 'center',
  },
  '.cm-lit': { borderRadius: '3px', background: 'var(--lit)', padding: '1px 0' },
  '.cm-pointed': { borderRadius: '3px', background: 'var(--lit)', boxShadow: '0 0 0 1.5px var(--accent)' },
  '.cm-unreachable, .cm-unreachable span': { color: 'var(--muted)' },
  '.cm-lintRange-error': squiggle('var(--error)'),
  '.cm-lintRange-warning': squiggle('var(--warning)'),
  '.cm-lintRange-info': squiggle('var(--accent)'),

  '.cm-tooltip': {
    maxWidth: '420px',
    overflow: 'hidden',
    border: '1px solid var(--border)',
    borderRadius: '8px',
    background: 'var(--surface)',
    boxShadow: 'var(--shadow-high)',
    font: '13px/1.5 var(--sans)',
  },
  '.cm-diagnostic, .cm-binding': { padding: '6px 10px' },
  '.cm-binding code': { marginRight: '8px', fontFamily: 'var(--mono)', fontWeight: '600' },
  '.cm-panels': { borderColor: 'var(--divider)', background: 'var(--canvas)', color: 'var(--ink)' },
  '.cm-textfield, .cm-button': {
    border: '1px solid var(--border)',
    borderRadius: '5px',
    background: 'var(--surface)',
    color: 'var(--ink)',
    font: '12px var(--sans)',
  },
  '.cm-panel.cm-search [name=close]': { color: 'var(--ink)', fontSize: '18px' },
  '.cm-searchMatch': { background: 'var(--warning-line)' },
});

export const look: Extension = [THEME, colours];
