/** What keeps the text of the picture on show from being read. It runs in the page. */
export function pictureFaults(leastPixels: number): string[] {
  const picture = [...document.querySelectorAll('svg[aria-label^="Diagram: "]')].find((each) => each.checkVisibility());
  if (!picture) return [];
  const frame = picture.getBoundingClientRect();
  if (frame.bottom > innerHeight + 1 || frame.right > innerWidth + 1) return ['the picture leaves the window'];
  return [...picture.querySelectorAll<SVGTextContentElement>('[data-figure]:not([inert]) tspan')]
    .flatMap((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      const size = Number(text.getAttribute('font-size')) * text.getScreenCTM()!.a;
      if (size < leastPixels - 0.05) return `"${text.textContent}" has ${size.toFixed(1)} pixels`;
      const isOut =
        left < frame.left - 1 || right > frame.right + 1 || top < frame.top - 3 || bottom > frame.bottom + 3;
      return isOut ? `"${text.textContent}" is out of sight` : [];
    })
    .slice(0, 1);
}
