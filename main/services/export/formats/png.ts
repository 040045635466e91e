import { rasterizer } from '../raster';
import type { Writer } from './writer';

export const write: Writer = async (show) => {
  const rasterize = await rasterizer(show);
  const files: Uint8Array[] = [];
  for (const { scene } of show.frames) files.push(await rasterize(scene, (picture) => picture.asPng()));
  return files;
};
