import type { Theme } from '../contract/export-choices';

const LIGHT = {
  canvas: '#f6f7f9',
  surface: '#ffffff',
  /** A quiet area within a surface. */
  sunken: '#f0f2f6',
  ink: '#1b2130',
  muted: '#5a657b',
  /** The edge of a card. Too faint to carry a meaning alone. */
  border: '#d3d8e2',
  /** A link or an axis. */
  line: '#828da3',
  /** What the current step is about. */
  accent: '#3144d0',
  'accent-soft': '#ebeefe',
  /** A missing case. */
  error: '#bd1d27',
  'error-soft': '#fef1f1',
  /** An unreachable arm; a maybe-invalid place. */
  warning: '#9d5000',
  'warning-soft': '#fff7e8',
  /** A case that is handled; a known-valid place. */
  good: '#0a7549',
  'good-soft': '#ecf8f1',
  /** Behind the source that a step concerns. */
  lit: '#dfe5ff',
  'code-keyword': '#7d2fb5',
  'code-type': '#0a6673',
  'code-literal': '#96470a',
  'code-string': '#1c6b33',
  'code-function': '#2a48b8',
};

type Role = keyof typeof LIGHT;

/** `solid` for a badge or a line, `on` for text upon that, `soft` for an area under ordinary text. */
export type ArmShade = 'solid' | 'on' | 'soft';

/** A colour by what it means. Only a palette knows what it looks like. */
export type Colour = Role | `arm-${number}-${ArmShade}`;

const ROLES: Record<Theme, Record<Role, string>> = {
  light: LIGHT,
  dark: {
    canvas: '#12151c',
    surface: '#1c212c',
    sunken: '#262c3a',
    ink: '#e8ebf2',
    muted: '#a3adc2',
    border: '#3a4356',
    line: '#737f98',
    accent: '#9aa8ff',
    'accent-soft': '#262d52',
    error: '#ff9090',
    'error-soft': '#3a1e24',
    warning: '#f2b661',
    'warning-soft': '#352a17',
    good: '#62d3a0',
    'good-soft': '#15302a',
    lit: '#2c3766',
    'code-keyword': '#d3abff',
    'code-type': '#74d3df',
    'code-literal': '#f5b880',
    'code-string': '#9ad9a2',
    'code-function': '#a5bcff',
  },
  print: { ...LIGHT, canvas: '#ffffff', ink: '#000000', muted: '#444c5c', border: '#9aa2b1', line: '#5a657b' },
};

type Shades = Readonly<Record<ArmShade, string>>;

// The first eight are after Okabe and Ito's colours for colour-blind readers, without their vermilion: red means a missing
// case. Any two arms may touch in a table, so each later one is as far in Lab space from all before it as it can be.
const LIGHT_ARMS: readonly Shades[] = [
  { solid: '#0072b2', on: '#ffffff', soft: '#d3e7f4' },
  { solid: '#2bb58a', on: '#12151c', soft: '#d0eee3' },
  { solid: '#dd8fba', on: '#12151c', soft: '#f7e0ed' },
  { solid: '#e69f00', on: '#12151c', soft: '#fbeac4' },
  { solid: '#5b3a9e', on: '#ffffff', soft: '#e4dcf5' },
  { solid: '#6cc3f0', on: '#12151c', soft: '#dff3fd' },
  { solid: '#7a4a21', on: '#ffffff', soft: '#eee0d3' },
  { solid: '#d9d03c', on: '#12151c', soft: '#f6f4c8' },
  { solid: '#234e44', on: '#ffffff', soft: '#d0d9d6' },
  { solid: '#167e01', on: '#ffffff', soft: '#d4e5cd' },
  { solid: '#dcc9ab', on: '#12151c', soft: '#f8f4ee' },
  { solid: '#b9349a', on: '#ffffff', soft: '#f4d8ea' },
  { solid: '#5f3c4d', on: '#ffffff', soft: '#ded5d9' },
  { solid: '#859142', on: '#12151c', soft: '#e7e8d7' },
  { solid: '#95df61', on: '#12151c', soft: '#ebf9e0' },
  { solid: '#a497e5', on: '#12151c', soft: '#ede9fa' },
  { solid: '#0d5217', on: '#ffffff', soft: '#cedbcc' },
  { solid: '#81a996', on: '#12151c', soft: '#e5ede9' },
  { solid: '#29cace', on: '#12151c', soft: '#def5f5' },
  { solid: '#e8a773', on: '#12151c', soft: '#fdede2' },
  { solid: '#804281', on: '#ffffff', soft: '#e6d7e5' },
  { solid: '#726e4f', on: '#ffffff', soft: '#e2e0d9' },
  { solid: '#868aaa', on: '#12151c', soft: '#e6e7ee' },
  { solid: '#424373', on: '#ffffff', soft: '#d7d6e2' },
  { solid: '#a3da90', on: '#12151c', soft: '#edf8e8' },
  { solid: '#08798a', on: '#ffffff', soft: '#d4e3e7' },
  { solid: '#dbc5e5', on: '#12151c', soft: '#f8f3fa' },
  { solid: '#d881d9', on: '#12151c', soft: '#f9e6f8' },
  { solid: '#49e78c', on: '#12151c', soft: '#e1fbe8' },
  { solid: '#ae8427', on: '#12151c', soft: '#f1e5d3' },
  { solid: '#d7ce7c', on: '#12151c', soft: '#f8f5e4' },
  { solid: '#880759', on: '#ffffff', soft: '#ead0dc' },
];

const DARK_ARMS: readonly Shades[] = [
  { solid: '#4aa3e0', on: '#12151c', soft: '#1a3850' },
  { solid: '#52d6a4', on: '#12151c', soft: '#153d35' },
  { solid: '#e59cc4', on: '#12151c', soft: '#472c40' },
  { solid: '#f0ad24', on: '#12151c', soft: '#463717' },
  { solid: '#7d5cc9', on: '#ffffff', soft: '#332a55' },
  { solid: '#a5defa', on: '#12151c', soft: '#283e4a' },
  { solid: '#9c6634', on: '#ffffff', soft: '#3f2e20' },
  { solid: '#e8e05a', on: '#12151c', soft: '#3d3c1c' },
  { solid: '#3b675b', on: '#ffffff', soft: '#232f36' },
  { solid: '#359521', on: '#12151c', soft: '#26382e' },
  { solid: '#ead6b8', on: '#12151c', soft: '#444448' },
  { solid: '#d24db1', on: '#12151c', soft: '#412d46' },
  { solid: '#785464', on: '#ffffff', soft: '#2f2c38' },
  { solid: '#98a454', on: '#12151c', soft: '#363b36' },
  { solid: '#a2ed6e', on: '#12151c', soft: '#38483c' },
  { solid: '#b6a8f8', on: '#12151c', soft: '#3a3c54' },
  { solid: '#2b6b2e', on: '#ffffff', soft: '#22302e' },
  { solid: '#92bba7', on: '#12151c', soft: '#343f45' },
  { solid: '#42dadd', on: '#12151c', soft: '#29454f' },
  { solid: '#f9b681', on: '#12151c', soft: '#483e3e' },
  { solid: '#995999', on: '#ffffff', soft: '#362d42' },
  { solid: '#878363', on: '#12151c', soft: '#323538' },
  { solid: '#999dbe', on: '#12151c', soft: '#353949' },
  { solid: '#5a5a8d', on: '#ffffff', soft: '#292d40' },
  { solid: '#b0e89d', on: '#12151c', soft: '#3a4743' },
  { solid: '#308fa0', on: '#12151c', soft: '#243743' },
  { solid: '#e8d2f3', on: '#12151c', soft: '#434353' },
  { solid: '#eb92ec', on: '#12151c', soft: '#453851' },
  { solid: '#5af599', on: '#12151c', soft: '#2d4a43' },
  { solid: '#c3963a', on: '#12151c', soft: '#403832' },
  { solid: '#e5db89', on: '#12151c', soft: '#444540' },
  { solid: '#a42e71', on: '#ffffff', soft: '#3a273a' },
];

/** Arms past this many repeat the colours, and differ by their numbers. */
export const ARM_COLOURS = LIGHT_ARMS.length;

/** Arms count from 0. */
export function armColour(arm: number, shade: ArmShade = 'solid'): Colour {
  return `arm-${arm % ARM_COLOURS}-${shade}`;
}

export type Palette = Readonly<Record<Colour, string>>;

function paletteOf(theme: Theme): Palette {
  const arms = (theme === 'dark' ? DARK_ARMS : LIGHT_ARMS).flatMap((shades, arm) =>
    (['solid', 'on', 'soft'] as const).map((shade) => [armColour(arm, shade), shades[shade]] as const),
  );
  return { ...Object.fromEntries(arms), ...ROLES[theme] };
}

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: paletteOf('light'),
  dark: paletteOf('dark'),
  print: paletteOf('print'),
};
