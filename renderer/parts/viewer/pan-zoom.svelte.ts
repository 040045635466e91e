import { easeCubicOut, interpolate, select, zoom, zoomIdentity, type D3ZoomEvent } from 'd3';
import { prefersReducedMotion } from 'svelte/motion';
import type { Camera } from './camera';

const GLIDE_MS = 380;
const SCALE_EXTENT: [number, number] = [0.02, 4];

/** A camera that follows dragging, pinching and the wheel, and that can be sent somewhere. */
export class PanZoom {
  camera = $state.raw<Camera>({ x: 0, y: 0, k: 1 });
  /** Where the camera is heading, which is where it is once it has stopped. */
  target: Camera = this.camera;
  /** Whether the user has moved the camera since this was last cleared. */
  steered = false;
  #element: SVGSVGElement | undefined;

  readonly #behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent(SCALE_EXTENT)
    // The default reads the SVG's own lengths, which throws while it is hidden.
    .extent(() => [
      [0, 0],
      [this.#element?.clientWidth || 1, this.#element?.clientHeight || 1],
    ])
    .clickDistance(4)
    .interpolate(interpolate)
    .filter((event: MouseEvent) => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button))
    .wheelDelta(({ deltaY }: WheelEvent) => -Math.max(-30, Math.min(30, deltaY)) / 100)
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      this.camera = transform;
      if (!sourceEvent) return;
      this.target = transform;
      this.steered = true;
    });

  readonly attach = (element: SVGSVGElement): void => {
    this.#element = element;
    select(element)
      .call(this.#behaviour)
      .on('dblclick.zoom', null)
      .on('wheel.pan', (event: WheelEvent) => this.#scroll(event), { passive: false });
  };

  moveTo(camera: Camera, glide = true): void {
    if (!this.#element) return;
    this.target = camera;
    const transform = zoomIdentity.translate(camera.x, camera.y).scale(camera.k);
    const selection = select(this.#element);
    if (!glide || prefersReducedMotion.current) selection.call(this.#behaviour.transform, transform);
    else selection.transition().duration(GLIDE_MS).ease(easeCubicOut).call(this.#behaviour.transform, transform);
  }

  panBy(right: number, down: number, glide = true): void {
    const { x, y, k } = this.target;
    this.steered = true;
    this.moveTo({ x: x - right, y: y - down, k }, glide);
  }

  /** Zooms about the middle of the viewport. */
  zoomBy(factor: number): void {
    const { x, y, k } = this.target;
    const scale = Math.max(SCALE_EXTENT[0], Math.min(SCALE_EXTENT[1], k * factor));
    const about = (offset: number, room = 0): number => room / 2 - ((room / 2 - offset) * scale) / k;
    this.steered = true;
    this.moveTo({ k: scale, x: about(x, this.#element?.clientWidth), y: about(y, this.#element?.clientHeight) });
  }

  #scroll(event: WheelEvent): void {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) return;
    if (event.shiftKey && event.deltaX === 0) this.panBy(event.deltaY, 0, false);
    else this.panBy(event.deltaX, event.deltaY, false);
  }
}
