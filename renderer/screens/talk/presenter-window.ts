import { mount, unmount } from 'svelte';
import { PRESENTER_WINDOW } from '../../contract/present-keys';
import Presenter from './Presenter.svelte';
import type { Run } from './run.svelte';

/** Opens a blank window and draws in it from this page, so the two share one state. Null where it was not allowed. */
export function openPresenter(run: Run, onkeydown: (event: KeyboardEvent) => void): Window | null {
  const other = open('about:blank', PRESENTER_WINDOW, 'popup,width=1000,height=680');
  if (!other) return null;
  const { head, body, documentElement } = other.document;
  const sheets = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')];
  head.replaceChildren(
    ...sheets.map(({ href }) => Object.assign(other.document.createElement('link'), { rel: 'stylesheet', href })),
  );
  body.replaceChildren();
  other.document.title = 'Presenter – Matchscope';
  documentElement.lang = 'en';
  documentElement.dataset.theme = document.documentElement.dataset.theme;
  documentElement.style.cssText = document.documentElement.style.cssText;
  const presenter = mount(Presenter, { target: body, props: { run } });
  other.addEventListener('keydown', onkeydown);
  other.addEventListener('pagehide', () => void unmount(presenter));
  return other;
}
