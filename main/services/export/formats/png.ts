import { rasterizer } from '../raster';
import type { Writer } from './writer';

export const write: Writer = async (show) => {
  const rasterize = await rasterizer(show);
  return Array.from(show.frames, ({ scene }) => rasterize(scene, (picture) => picture.asPng()));
};
