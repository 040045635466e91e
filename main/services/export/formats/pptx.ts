/** A deck whose titles, captions, code and notes are text in placeholders, over a vector picture of the rest. */
import { around, type Size } from '../../../../renderer/diagrams/kit';
import { PALETTES } from '../../../../renderer/diagrams/palette';
import type { Box, Figure, Scene } from '../../../../renderer/diagrams/scene';
import { pictureOf } from '../../../../renderer/diagrams/slides/slide';
import { SLIDE_SIZES } from '../../../../renderer/diagrams/slides/slides';
import { rasterizer } from '../raster';
import { LAYOUT, MASTER, NOTES_MASTER, NOTES_PAGE, sharedParts, THEME, TIES } from './deck/masters';
import { officeType, packaged, PROPERTIES_TYPE, type Link, type Part } from './deck/package';
import { pictureShape, textShapes } from './deck/shapes';
import { emu, escaped, NAMESPACES, placeholder, plainBody, SCHEMAS, shapeTree } from './deck/xml';
import type { Writer } from './writer';

const [PRESENTATION, PROPERTIES] = ['ppt/presentation.xml', 'docProps/core.xml'];
/** Room for the strokes at the edge of a picture. */
const BLEED = 4;

export const write: Writer = async (show) => {
  const { shape, theme } = show.style;
  const rasterize = await rasterizer({ ...show, style: { ...show.style, transparent: true } });
  const page = SLIDE_SIZES[shape === 'cropped' ? '16:9' : shape];
  const zoom = Math.min(page.width / show.width, page.height / show.height);
  const fit = { zoom, x: (page.width - zoom * show.width) / 2, y: (page.height - zoom * show.height) / 2 };
  const parts = sharedParts(page, PALETTES[theme], PALETTES.print);
  const slides: string[] = [];
  for (const frame of show.frames) {
    const number = slides.length + 1;
    const [path, notes] = [`ppt/slides/slide${number}.xml`, `ppt/notesSlides/notesSlide${number}.xml`];
    const links: Link[] = [
      ['slideLayout', LAYOUT],
      ['notesSlide', notes],
    ];
    const shapes = textShapes(frame.parts, fit, PALETTES[theme]);
    const figures = pictureOf(frame);
    if (figures.length > 0) {
      const { box, scene } = cropped(figures);
      const pictures = await rasterize(scene, (picture, outlines) => ({ png: picture.asPng(), svg: outlines() }));
      for (const [extension, content] of Object.entries(pictures)) {
        const image = `ppt/media/image${number}.${extension}`;
        parts.push({ path: image, content });
        links.push(['image', image]);
      }
      shapes.unshift(pictureShape(box, frame.alt, fit));
    }
    const content = `<p:sld ${NAMESPACES}><p:cSld>${shapeTree(shapes)}</p:cSld></p:sld>`;
    parts.push({ path, type: officeType('presentationml.slide'), content, links }, notesPart(notes, path, frame.notes));
    slides.push(path);
  }
  const entries: Link[] = [
    ['officeDocument', PRESENTATION],
    ['core-properties', PROPERTIES],
  ];
  return [packaged([presentationPart(slides, page), propertiesPart(show.title), ...parts], entries)];
};

function cropped(figures: readonly Figure[]): { box: Box; scene: Scene } {
  const all = around(figures.map(({ box }) => box));
  const [x, y] = [Math.floor(all.x - BLEED), Math.floor(all.y - BLEED)];
  const size = { width: Math.ceil(all.width + 2 * BLEED), height: Math.ceil(all.height + 2 * BLEED) };
  const moved = figures.map((figure) => ({
    ...figure,
    box: { ...figure.box, x: figure.box.x - x, y: figure.box.y - y },
  }));
  return { box: { x, y, ...size }, scene: { ...size, figures: moved, legend: [] } };
}

function notesPart(path: string, slide: string, notes: string): Part {
  const shapes = [
    placeholder({ name: 'Slide', tie: 'type="sldImg"' }, 2),
    placeholder({ name: 'Notes', tie: TIES.caption, body: plainBody(notes) }, 3),
  ];
  return {
    path,
    type: officeType('presentationml.notesSlide'),
    links: [
      ['notesMaster', NOTES_MASTER],
      ['slide', slide],
    ],
    content: `<p:notes ${NAMESPACES}><p:cSld>${shapeTree(shapes)}</p:cSld></p:notes>`,
  };
}

function presentationPart(slides: readonly string[], page: Size): Part {
  const shared: Link[] = [
    ['slideMaster', MASTER],
    ['notesMaster', NOTES_MASTER],
    ['theme', THEME],
  ];
  const ids = slides.map((_, index) => `<p:sldId id="${256 + index}" r:id="rId${shared.length + index + 1}"/>`);
  const sizeOf = ({ width, height }: Size): string => `cx="${emu(width)}" cy="${emu(height)}"`;
  return {
    path: PRESENTATION,
    type: officeType('presentationml.presentation.main'),
    links: [...shared, ...slides.map((path): Link => ['slide', path])],
    content: [
      `<p:presentation ${NAMESPACES}>`,
      '<p:sldMasterIdLst><p:sldMasterId id="2147483648" r:id="rId1"/></p:sldMasterIdLst>',
      '<p:notesMasterIdLst><p:notesMasterId r:id="rId2"/></p:notesMasterIdLst>',
      `<p:sldIdLst>${ids.join('')}</p:sldIdLst><p:sldSz ${sizeOf(page)}/><p:notesSz ${sizeOf(NOTES_PAGE)}/>`,
      '</p:presentation>',
    ].join(''),
  };
}

function propertiesPart(title: string): Part {
  const spaces = `xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"`;
  const content = `<cp:coreProperties ${spaces}><dc:title>${escaped(title)}</dc:title><dc:creator>Matchscope</dc:creator></cp:coreProperties>`;
  return { path: PROPERTIES, type: PROPERTIES_TYPE, content };
}
