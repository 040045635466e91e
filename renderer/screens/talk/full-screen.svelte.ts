import { host } from '../../state/connect';
import { notices } from '../../ui/notices.svelte';

export function setFullScreen(on: boolean): void {
  void notices.attempt(() => host.call('setFullScreen', on));
}

/**
 * Fills the screen for as long as the calling component is mounted. A browser takes Escape for itself, to end that.
 * Where the key meant something else, as in the editor, `stays` says so and the presentation goes on in the tab.
 */
export function fillScreen(leave: () => void, stays: () => boolean): void {
  $effect(() => {
    const onchange = (): void => {
      const inEditor = document.activeElement?.closest('.editor');
      if (document.fullscreenElement || stays()) return;
      if (inEditor) inEditor.closest('main')?.focus();
      else leave();
    };
    setFullScreen(true);
    document.addEventListener('fullscreenchange', onchange);
    return () => {
      document.removeEventListener('fullscreenchange', onchange);
      setFullScreen(false);
    };
  });
}
