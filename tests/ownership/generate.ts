/**
 * Functions that take a value apart and then use it and its parts, one function a line. Whatever is wrong with one is
 * a pattern's doing: the matched variable is `mut`, and nothing else moves a value that is used again.
 */
import { Dice } from '../../engine/tutor/dice';

export const PRELUDE = `#![allow(warnings)]
#[derive(Clone, Debug, Default)] pub struct Parcel { label: String, weight: u32, notes: Vec<String> }
#[derive(Clone, Debug)] pub enum Letter { Draft(String), Sent { to: String, pages: u32 }, Lost }
fn keep<T>(_: T) {} fn own(_: String) {} fn read(_: &str) {} fn count(_: u32) {} fn make<T>() -> T { loop {} }`;

/** In a pattern, `S` stands for a variable of type `String`, and `N` for one of type `u32`. */
interface Subject {
  readonly type: string;
  readonly patterns: readonly string[];
  readonly refutable: boolean;
  /** Fields of the same two types. */
  readonly parts?: readonly (readonly [path: string, kind: Kind])[];
}
type Kind = 'S' | 'N';
type Hold = 'value' | 'shared' | 'mutable';

const SUBJECTS: readonly Subject[] = [
  { type: 'Option<String>', patterns: ['Some(S)'], refutable: true },
  { type: 'Option<u32>', patterns: ['Some(N)', 'Some(N @ 1)'], refutable: true },
  { type: 'Result<u32, String>', patterns: ['Ok(N)', 'Err(S)'], refutable: true },
  { type: 'Option<(String, u32)>', patterns: ['Some((S, N))', 'Some((_, N))', 'Some((S, 0))'], refutable: true },
  {
    type: 'Letter',
    patterns: ['Letter::Draft(S)', 'Letter::Sent { to: S, pages: N }', 'Letter::Draft(S) | Letter::Sent { to: S, .. }'],
    refutable: true,
  },
  {
    type: 'Parcel',
    patterns: ['Parcel { label: S, .. }', 'Parcel { label: S, weight: N, .. }', 'Parcel { weight: N, .. }'],
    refutable: false,
    parts: [
      ['label', 'S'],
      ['weight', 'N'],
    ],
  },
  {
    type: '(String, String, u32)',
    patterns: ['(S, _, N)', '(_, S, _)'],
    refutable: false,
    parts: [
      ['0', 'S'],
      ['1', 'S'],
      ['2', 'N'],
    ],
  },
  { type: '(Option<String>, String)', patterns: ['(Some(S), _)', '(None, S)'], refutable: true, parts: [['1', 'S']] },
  { type: '[String; 2]', patterns: ['[S, _]', '[.., S]'], refutable: false },
];

class Writer {
  private readonly subject: Subject;
  /** The matched value, as a place. */
  private readonly place: string;
  readonly parameter: string;
  private names = 0;

  constructor(private readonly dice: Dice) {
    const { type } = (this.subject = dice.pick(SUBJECTS));
    [this.parameter, this.place] = dice.pick([
      [`mut x: ${type}`, 'x'],
      [`mut x: ${type}`, 'x'],
      [`mut x: ${type}`, 'x'],
      [`mut x: (${type}, u8)`, 'x.0'],
      [`x: &mut ${type}`, '(*x)'],
    ] as const);
  }

  body(): string {
    const { dice, place } = this;
    const last = place !== '(*x)' && dice.chance(0.3) ? `keep(${place});` : '';
    return [...dice.several(1, 2, () => this.wrapped()), ...dice.several(0, 1, () => this.useOfSubject()), last].join(
      ' ',
    );
  }

  private wrapped(): string {
    const { dice } = this;
    if (dice.chance(0.6)) return this.site('return;');
    const inner = (leave: string): string => `${this.site(leave)} ${dice.chance(0.4) ? this.useOfSubject() : ''}`;
    return dice.pick([
      () => `for _ in 0..3 { ${inner(dice.pick(['continue;', 'break;']))} }`,
      () => `loop { ${inner('break;')} if flag { break; } }`,
      () => `while flag { ${inner('continue;')} }`,
      () => `if flag { ${inner('return;')} }`,
      () => `if flag { ${inner('panic!();')} return; }`,
      () => `if flag { ${inner('return;')} } else { ${this.useOfSubject()} }`,
    ])();
  }

  private site(leave: string): string {
    const { dice, subject, place } = this;
    const hold = dice.pick<Hold>(
      place === '(*x)' ? ['shared', 'mutable'] : ['value', 'value', 'value', 'shared', 'mutable'],
    );
    const matched =
      hold === 'mutable' && place === '(*x)' ? 'x' : { value: '', shared: '&', mutable: '&mut ' }[hold] + place;
    const arm = (shape: string): { pattern: string; guard: string; block: string } => {
      const variables = new Map<Kind, { name: string; modifier: string; hold: Hold }>();
      const pattern = shape.replace(/\b[SN]\b/g, (letter) => {
        const modifier = hold === 'value' ? dice.pick(['', '', '', 'mut ', 'ref ', 'ref mut ']) : '';
        const own = modifier === 'ref ' ? 'shared' : modifier === 'ref mut ' ? 'mutable' : hold;
        const variable = variables.get(letter as Kind) ?? { name: `v${this.names++}`, modifier, hold: own };
        variables.set(letter as Kind, variable);
        return variable.modifier + variable.name;
      });
      const uses = [...variables].map(([kind, { name, hold: own }]) => this.useOfVariable(name, kind, own));
      const statements = dice.shuffled([...uses, ...(dice.chance(0.35) ? [this.useOfSubject()] : [])]);
      const text = variables.get('S');
      const guards = ['flag', ...(text ? [`${text.name}.is_empty()`, `${text.name}.len() > 1`] : [])];
      if (text?.hold === 'value') guards.push(`${text.name}.into_bytes().is_empty()`);
      if (hold === 'value' && !text && subject.refutable && !pattern.includes('ref'))
        guards.push(`{ ${place} = make(); flag }`);
      const guard = dice.chance(0.25) ? ` if ${dice.pick(guards)}` : '';
      return { pattern, guard, block: `${statements.join(' ')} ${dice.chance(0.2) ? leave : ''}` };
    };
    const [shape = '', other] = dice.shuffled(subject.patterns);
    const { pattern, guard, block } = arm(shape);
    if (dice.chance(0.4)) {
      const second = other && dice.chance(0.5) ? arm(other) : undefined;
      return `match ${matched} { ${pattern}${guard} => { ${block} } ${second ? `${second.pattern} => { ${second.block} }` : ''} _ => {} }`;
    }
    if (!subject.refutable) return `{ let ${pattern} = ${matched}; ${block} }`;
    return dice.pick([
      `if let ${pattern} = ${matched} { ${block} }`,
      `if let ${pattern} = ${matched} { ${block} } else { ${this.useOfSubject()} }`,
      `while let ${pattern} = ${matched} { ${block} }`,
      `{ let (${pattern}) = ${matched} else { ${dice.chance(0.03) ? 'keep(0);' : leave} }; ${block} }`,
    ]);
  }

  private useOfVariable(name: string, kind: Kind, hold: Hold): string {
    const value = hold === 'value' ? name : `*${name}`;
    const sound =
      kind === 'S'
        ? [`read(&${name});`, `keep(${name}.len());`, `println!("{${name}}");`]
        : [`count(${value});`, `println!("{}", ${name});`];
    const risky =
      kind === 'S'
        ? [`${name}.push('a');`, `own(${value});`, `${value} = make();`, `keep(${name}.into_bytes());`]
        : [`${value} += 1;`, `${value} = 2;`];
    const mistyped =
      kind === 'S'
        ? [`own(${name});`, ...(hold === 'value' ? [`read(${name});`] : [])]
        : [`count(${name});`, `keep(${name} == 7);`];
    return this.dice.pick(this.dice.chance(0.06) ? mistyped : this.dice.chance(0.3) ? risky : sound);
  }

  private useOfSubject(): string {
    const { dice, place, subject } = this;
    const whole = [
      `keep(&${place});`,
      `keep(&mut ${place});`,
      `${place} = make();`,
      `${place} = make();`,
      `println!("{:?}", ${place});`,
      `keep(${place}.clone());`,
    ];
    if (!subject.parts || dice.chance(0.4)) return dice.pick(whole);
    const [name, kind] = dice.pick(subject.parts);
    const part = `${place}.${name}`;
    return dice.pick(
      kind === 'S'
        ? [`read(&${part});`, `${part} = make();`, `${part}.push('b');`]
        : [`count(${part});`, `${part} += 1;`],
    );
  }
}

export function generateFunction(seed: number): string {
  const writer = new Writer(new Dice(seed));
  return `pub fn f${seed}(${writer.parameter}, flag: bool) { ${writer.body()} }`;
}
