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
  { solid: '#4d790f', on: '#ffffff', soft: '#dbe3ce' },
  { solid: '#b9349a', on: '#ffffff', soft: '#f4d8ea' },
  { solid: '#a497e5', on: '#12151c', soft: '#ede9fa' },
  { solid: '#dcad6c', on: '#12151c', soft: '#faeee1' },
  { solid: '#29cace', on: '#12151c', soft: '#def5f5' },
  { solid: '#6fcb56', on: '#12151c', soft: '#e4f5dd' },
  { solid: '#804281', on: '#ffffff', soft: '#e6d7e5' },
  { solid: '#a8be6d', on: '#12151c', soft: '#eef2e1' },
  { solid: '#18672f', on: '#ffffff', soft: '#d1dfd2' },
  { solid: '#948e22', on: '#12151c', soft: '#ebe7d2' },
  { solid: '#d881d9', on: '#12151c', soft: '#f9e6f8' },
  { solid: '#3a69db', on: '#ffffff', soft: '#dddff9' },
  { solid: '#1c4e52', on: '#ffffff', soft: '#cfd9da' },
  { solid: '#6b6f50', on: '#ffffff', soft: '#e0e1da' },
  { solid: '#b5d4b8', on: '#12151c', soft: '#f0f6f1' },
  { solid: '#6f6988', on: '#ffffff', soft: '#e1dfe6' },
  { solid: '#d7c6e7', on: '#12151c', soft: '#f7f3fa' },
  { solid: '#649592', on: '#12151c', soft: '#dfe9e8' },
  { solid: '#e7c5b1', on: '#12151c', soft: '#fbf3ef' },
  { solid: '#2f4487', on: '#ffffff', soft: '#d5d6e7' },
  { solid: '#880759', on: '#ffffff', soft: '#ead0dc' },
  { solid: '#85ad23', on: '#12151c', soft: '#e8eed4' },
  { solid: '#49e78c', on: '#12151c', soft: '#e1fbe8' },
  { solid: '#5f3c4d', on: '#ffffff', soft: '#ded5d9' },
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
  { solid: '#628e29', on: '#12151c', soft: '#2c372e' },
  { solid: '#d24db1', on: '#12151c', soft: '#412d46' },
  { solid: '#b6a8f8', on: '#12151c', soft: '#3a3c54' },
  { solid: '#edbc7a', on: '#12151c', soft: '#463f3d' },
  { solid: '#42dadd', on: '#12151c', soft: '#29454f' },
  { solid: '#7eda65', on: '#12151c', soft: '#32453a' },
  { solid: '#995999', on: '#ffffff', soft: '#362d42' },
  { solid: '#b7ce7c', on: '#12151c', soft: '#3b423d' },
  { solid: '#337e45', on: '#ffffff', soft: '#233432' },
  { solid: '#a8a036', on: '#12151c', soft: '#3a3a31' },
  { solid: '#eb92ec', on: '#12151c', soft: '#453851' },
  { solid: '#567ef3', on: '#12151c', soft: '#2a3453' },
  { solid: '#36666a', on: '#ffffff', soft: '#222f39' },
  { solid: '#818564', on: '#12151c', soft: '#313538' },
  { solid: '#c2e1c5', on: '#12151c', soft: '#3c464a' },
  { solid: '#857e9e', on: '#12151c', soft: '#313443' },
  { solid: '#e5d3f5', on: '#12151c', soft: '#434353' },
  { solid: '#76a8a5', on: '#12151c', soft: '#2e3c44' },
  { solid: '#f5d2be', on: '#12151c', soft: '#464349' },
  { solid: '#4a5ba2', on: '#ffffff', soft: '#262d44' },
  { solid: '#a42e71', on: '#ffffff', soft: '#3a273a' },
  { solid: '#97bf37', on: '#12151c', soft: '#374033' },
  { solid: '#5af599', on: '#12151c', soft: '#2d4a43' },
  { solid: '#785464', on: '#ffffff', soft: '#2f2c38' },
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
