import type { Term } from '../../contract/course';

/** The one definition on show, and the word that it hangs from. */
class Popover {
  shown = $state.raw<{ readonly term: Term; readonly anchor: HTMLElement }>();

  /** A term within the definition on show takes its place, so the popover stays by the first word. */
  toggle(term: Term, word: HTMLElement): void {
    const anchor = word.closest('[data-definition]') ? this.shown?.anchor : undefined;
    this.shown = this.shown?.anchor === word ? undefined : { term, anchor: anchor ?? word };
  }

  close(): void {
    const anchor = this.shown?.anchor;
    this.shown = undefined;
    anchor?.focus({ preventScroll: true });
  }
}

export const popover = new Popover();
