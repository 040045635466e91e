/** When the control that had the focus has gone with its page, the keyboard goes on from `element`. */
export function takeLostFocus(element: HTMLElement): void {
  if (document.activeElement === document.body) element.focus({ preventScroll: true });
}
