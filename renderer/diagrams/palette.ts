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

// After Okabe and Ito's colours for colour-blind readers, without their vermilion: red means a missing case.
const LIGHT_ARMS: readonly Shades[] = [
  { solid: '#0072b2', on: '#ffffff', soft: '#d3e7f4' },
  { solid: '#2bb58a', on: '#12151c', soft: '#d0eee3' },
  { solid: '#dd8fba', on: '#12151c', soft: '#f7e0ed' },
  { solid: '#e69f00', on: '#12151c', soft: '#fbeac4' },
  { solid: '#5b3a9e', on: '#ffffff', soft: '#e4dcf5' },
  { solid: '#6cc3f0', on: '#12151c', soft: '#dff3fd' },
  { solid: '#7a4a21', on: '#ffffff', soft: '#eee0d3' },
  { solid: '#d9d03c', on: '#12151c', soft: '#f6f4c8' },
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
