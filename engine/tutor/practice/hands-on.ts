/** The problems of the second series: write a pattern or a match, follow a value, arrange arms, mend a move, set bytes. */
import { findValue, unguarded } from '../exercises/find-value';
import { runOf, siteOf } from '../exercises/grader';
import { regionsOf } from '../exercises/regions';
import { tryValue } from '../../values/try-value';
import type { Dice } from '../dice';
import { crateOf, matchOn, settingOfCode, type Draft } from './draft';
import { codeOf, GUARD, SIZES, soundArms } from './matches';
import type { Difficulty } from './problem';
import type { ProblemTypes } from './problem-types';

export type ArmsKind = 'pattern' | 'which-arm' | 'order';

const MOST_ALTERNATIVES = { easy: 2, medium: 3, hard: 4 } satisfies Record<Difficulty, number>;

export function armsDraft(
  dice: Dice,
  difficulty: Difficulty,
  types: ProblemTypes,
  kind: ArmsKind,
  guards = false,
): Draft | undefined {
  const shape = dice.pick(types[difficulty])(dice);
  const { loose, least, most } = SIZES[difficulty];
  // Without arms that overlap, their order would make no difference.
  const sound = soundArms(shape, dice, loose + 1);
  if (sound.length < least || sound.length > most) return undefined;
  const arms = [...sound.slice(0, -dice.between(1, 2)), '_'];
  if (arms.length < 3) return undefined;
  const code = codeOf(shape, arms);
  const checked = siteOf(settingOfCode(code));
  const { match } = runOf(checked);
  const last = arms.length - 1;

  switch (kind) {
    case 'pattern': {
      const left = regionsOf(match, unguarded(match, last), Infinity).flatMap(({ values, fits }) =>
        fits.length > 0 ? [] : values,
      );
      const answer = left.map((each) => each.replaceAll('&[', '[')).join(' | ');
      return left.length > MOST_ALTERNATIVES[difficulty]
        ? undefined
        : { code, exercise: { kind, arms: [last] }, answer: withPaths(answer, code) };
    }
    case 'which-arm': {
      const arm = dice.between(1, last);
      const found = findValue(match, unguarded(match).slice(arm, arm + 1), unguarded(match, arm));
      const ran = tryValue(checked, { value: found ?? '', guards: {} });
      return ran.kind === 'ran' ? { code, exercise: { kind, value: ran.value } } : undefined;
    }
    case 'order':
      return {
        code: codeOf(shape, dice.shuffled(guards ? [dice.pick(sound) + GUARD, ...arms] : arms)),
        exercise: { kind },
      };
  }
}

/** The diagrams leave out the name of a variant's enum, and a pattern may not. */
function withPaths(pattern: string, code: string): string {
  const enums = [...code.matchAll(/enum (\w+) \{([^}]*)\}/g)];
  return pattern.replace(/(?<!::)\b[A-Z]\w*\b(?!::| \{)/g, (name) => {
    const owner = enums.find(([, , variants = '']) => new RegExp(`\\b${name}\\b`).test(variants))?.[1];
    return owner ? `${owner}::${name}` : name;
  });
}

const WRAPPERS = [
  { type: 'Option<T>', pattern: 'Some(T)' },
  { type: 'Result<T, bool>', pattern: 'Ok(T)' },
  { type: 'Result<bool, T>', pattern: 'Err(T)' },
  { type: '(T, bool)', pattern: '(T, true)' },
  { type: '(Option<bool>, T)', pattern: '(Some(_), T)' },
];
const LEAVES = [
  { type: 'u8', pattern: '1..=9' },
  { type: 'i8', pattern: '..0' },
  { type: 'Option<bool>', pattern: 'Some(false)' },
  { type: 'Option<u8>', pattern: 'Some(0) | None' },
];
const NAMES = ['value', 'inner', 'core', 'last'];
const DEPTHS = { easy: 1, medium: 2, hard: 3 } satisfies Record<Difficulty, number>;

/** Nested `if let`s, each with an `else` of its own. */
export function rewriteDraft(dice: Dice, difficulty: Difficulty): Draft {
  const layers = dice.shuffled(WRAPPERS).slice(0, DEPTHS[difficulty]);
  const leaf = dice.pick(LEAVES);
  const wrapped = (key: 'type' | 'pattern', depth: number, inner: string): string =>
    layers.slice(0, depth).reduceRight((text, layer) => layer[key].replace('T', text), inner);
  const results = dice.shuffled([1, 2, 3, 4, 5]);
  const nested = (depth: number): string[] => {
    const layer = layers[depth];
    const pattern = layer ? layer.pattern.replace('T', NAMES[depth + 1] ?? '_') : leaf.pattern;
    const inner = layer ? nested(depth + 1) : [String(results[depth + 1])];
    return [
      `if let ${pattern} = ${NAMES[depth]} {`,
      ...inner.map((line) => `    ${line}`),
      `} else { ${results[depth]} }`,
    ];
  };
  const patterns = [
    ...[...layers.keys(), layers.length].map((depth) => wrapped('pattern', depth, '_')),
    wrapped('pattern', layers.length, leaf.pattern),
  ];
  const arms = patterns.map((pattern, at) => `    ${pattern} => ${results[at]},`).reverse();
  const signature = `fn rank(value: ${wrapped('type', layers.length, leaf.type)}) -> u8`;
  return {
    code: crateOf([], signature, nested(0)),
    exercise: { kind: 'rewrite' },
    answer: crateOf([], signature, ['match value {', ...arms, '}']),
  };
}

/** A pattern moves a `String` out of a value that is needed again. */
export function mendDraft(dice: Dice, difficulty: Difficulty): Draft {
  const layers = dice.shuffled(WRAPPERS.slice(0, 4)).slice(0, DEPTHS[difficulty]);
  const wrapped = (key: 'type' | 'pattern', inner: string): string =>
    layers.reduceRight((text, layer) => layer[key].replace('T', text), inner);
  const type = wrapped('type', 'String');
  const name = dice.pick(['text', 'name', 'word', 'label']);
  const codeWith = (scrutinee: string): string =>
    crateOf([], `fn measure(\n    value: ${type},\n) -> (usize, ${type})`, [
      `let size = match ${scrutinee} {`,
      `    ${wrapped('pattern', name)} => ${name}.len(),`,
      '    _ => 0,',
      '};',
      '(size, value)',
    ]);
  const gives = Object.fromEntries(
    ['a', 'three'].map((text) => [
      wrapped('pattern', `"${text}"`),
      `(${text.length}, ${wrapped('pattern', `"${text}"`)})`,
    ]),
  );
  return {
    code: codeWith('value'),
    exercise: { kind: 'mend', gives, without: ['clone', 'to_string', 'to_owned'], model: codeWith('&value') },
    answer: codeWith('&value'),
  };
}

/** Only layouts that Rust promises: an enum with `repr(u8)` is its tag and then its fields. */
export function bytesDraft(dice: Dice, difficulty: Difficulty, reach: 'pointer' | 'union'): Draft {
  const [off = 0, on = 1, level = 2] = dice.shuffled([0, 1, 2, 3, 5, 8]);
  const bound = dice.pick([10, 16, 100, 200]);
  const hex = (...bytes: number[]): string => bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
  const cases = [
    ['Lamp::Off', hex(off, 0)],
    ['Lamp::On(true)', hex(on, 1)],
    ['Lamp::On(false)', hex(on, 0)],
    ...(difficulty === 'easy'
      ? []
      : [
          [`Lamp::Dim(..${bound})`, hex(level, 0)],
          ['Lamp::Dim(_)', hex(level, bound)],
        ]),
  ];
  const dim = difficulty === 'easy' ? '' : `    Dim(u8) = ${level},\n`;
  const lamp = `#[derive(Clone, Copy)]\n#[repr(u8)]\npub enum Lamp {\n    Off = ${off},\n    On(bool) = ${on},\n${dim}}`;
  const slot = '#[repr(C)]\npub union Slot { pub raw: [u8; 2], pub lamp: Lamp }';
  const [items, parameter, scrutinee] =
    reach === 'union' ? [[lamp, slot], 'slot: Slot', 'slot.lamp'] : [[lamp], 'ptr: *const Lamp', '*ptr'];
  const code = crateOf(
    items,
    `unsafe fn rank(${parameter}) -> u8`,
    matchOn(
      scrutinee,
      cases.map(([pattern = '']) => pattern),
    ),
  );
  const arm = dice.between(difficulty === 'hard' ? 2 : 0, cases.length);
  return {
    code,
    exercise: { kind: 'bytes', goal: cases[arm] ? arm : 'undefined' },
    answer: cases[arm]?.[1] ?? hex(9, 0),
  };
}
