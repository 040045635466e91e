/** What the slides of a deck share: a theme, a master, a layout, and the master of the notes. */
import type { Size } from '../../../../../renderer/diagrams/kit';
import type { Palette } from '../../../../../renderer/diagrams/palette';
import { officeType, type Part } from './package';
import { NAMESPACES, placeholder, plainBody, rgb, shapeTree, type Placeholder } from './xml';

export const MASTER = 'ppt/slideMasters/slideMaster1.xml';
export const LAYOUT = 'ppt/slideLayouts/slideLayout1.xml';
export const NOTES_MASTER = 'ppt/notesMasters/notesMaster1.xml';
export const THEME = 'ppt/theme/theme1.xml';
const NOTES_THEME = 'ppt/theme/theme2.xml';

/** A deck cannot carry fonts. Every system has these, or a twin, and they are no wider than the bundled ones. */
export const DECK_FONTS = { text: 'Arial', code: 'Courier New' } as const;
export const NOTES_PAGE = { width: 720, height: 960 } as const;

/** A slide has at most a title, a caption and two pieces of code. */
export const TIES = {
  title: 'type="title"',
  caption: 'type="body" idx="1"',
  code: ['type="body" idx="2"', 'type="body" idx="3"'],
} as const;

const ACCENTS = ['accent', 'good', 'warning', 'error', 'code-keyword', 'code-type'] as const;
const COLOUR_MAP = `<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" ${ACCENTS.map((_, at) => `accent${at + 1}="accent${at + 1}"`).join(' ')} hlink="hlink" folHlink="folHlink"/>`;

export function sharedParts({ width, height }: Size, palette: Palette, print: Palette): Part[] {
  const [x, inner] = [36, width - 72];
  const holder = (name: string, tie: string, box: Placeholder['box']): Placeholder => ({
    name,
    tie,
    box,
    body: plainBody(name),
  });
  const words = [
    holder('Title', TIES.title, { x, y: 26, width: inner, height: 44 }),
    holder('Caption', TIES.caption, { x, y: 74, width: inner, height: 60 }),
  ];
  const code = TIES.code.map((tie, at) =>
    holder('Code', tie, { x: x + (at * inner) / 2, y: 150, width: inner / 2 - 14, height: height - 186 }),
  );
  const notes: Placeholder[] = [
    { name: 'Slide', tie: 'type="sldImg" idx="2"', box: { x: 72, y: 72, width: 576, height: (576 * height) / width } },
    holder('Notes', TIES.caption, { x: 72, y: 530, width: 576, height: 360 }),
  ];
  const tree = (holders: readonly Placeholder[]): string =>
    shapeTree(holders.map((each, at) => placeholder(each, at + 2)));
  const style = (size: number, font: string): string =>
    `<a:lvl1pPr marL="0" indent="0" algn="l"><a:buNone/><a:defRPr sz="${size}"><a:solidFill><a:schemeClr val="tx1"/></a:solidFill><a:latin typeface="${font}"/></a:defRPr></a:lvl1pPr>`;
  const background = '<p:bg><p:bgPr><a:solidFill><a:schemeClr val="bg1"/></a:solidFill><a:effectLst/></p:bgPr></p:bg>';
  const styles = `<p:txStyles><p:titleStyle>${style(2000, '+mj-lt')}</p:titleStyle><p:bodyStyle>${style(1400, '+mn-lt')}</p:bodyStyle><p:otherStyle/></p:txStyles>`;
  return [
    { path: THEME, type: officeType('theme'), content: themeOf(palette) },
    { path: NOTES_THEME, type: officeType('theme'), content: themeOf(print) },
    {
      path: MASTER,
      type: officeType('presentationml.slideMaster'),
      links: [
        ['slideLayout', LAYOUT],
        ['theme', THEME],
      ],
      content: `<p:sldMaster ${NAMESPACES}><p:cSld>${background}${tree(words)}</p:cSld>${COLOUR_MAP}<p:sldLayoutIdLst><p:sldLayoutId id="2147483649" r:id="rId1"/></p:sldLayoutIdLst>${styles}</p:sldMaster>`,
    },
    {
      path: LAYOUT,
      type: officeType('presentationml.slideLayout'),
      links: [['slideMaster', MASTER]],
      content: `<p:sldLayout ${NAMESPACES} preserve="1"><p:cSld name="Title, caption and code">${tree([...words, ...code])}</p:cSld></p:sldLayout>`,
    },
    {
      path: NOTES_MASTER,
      type: officeType('presentationml.notesMaster'),
      links: [['theme', NOTES_THEME]],
      content: `<p:notesMaster ${NAMESPACES}><p:cSld>${tree(notes)}</p:cSld>${COLOUR_MAP}</p:notesMaster>`,
    },
  ];
}

function themeOf(palette: Palette): string {
  const accents = Object.fromEntries(ACCENTS.map((role, at) => [`accent${at + 1}`, palette[role]]));
  const named = {
    dk1: palette.ink,
    lt1: palette.canvas,
    dk2: palette.muted,
    lt2: palette.surface,
    ...accents,
    hlink: palette.accent,
    folHlink: palette.muted,
  };
  const colours = Object.entries(named).map(([name, hex]) => `<a:${name}>${rgb(hex)}</a:${name}>`);
  const font = `<a:latin typeface="${DECK_FONTS.text}"/><a:ea typeface=""/><a:cs typeface=""/>`;
  const fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>';
  // The format demands three of each.
  const lists = {
    fill,
    ln: `<a:ln w="9525">${fill}</a:ln>`,
    effect: '<a:effectStyle><a:effectLst/></a:effectStyle>',
    bgFill: fill,
  };
  const styles = Object.entries(lists).map(
    ([name, each]) => `<a:${name}StyleLst>${each.repeat(3)}</a:${name}StyleLst>`,
  );
  return [
    `<a:theme ${NAMESPACES} name="Matchscope"><a:themeElements>`,
    `<a:clrScheme name="Matchscope">${colours.join('')}</a:clrScheme>`,
    `<a:fontScheme name="Matchscope"><a:majorFont>${font}</a:majorFont><a:minorFont>${font}</a:minorFont></a:fontScheme>`,
    `<a:fmtScheme name="Matchscope">${styles.join('')}</a:fmtScheme>`,
    '</a:themeElements></a:theme>',
  ].join('');
}
