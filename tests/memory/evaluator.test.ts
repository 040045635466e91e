import { expect } from 'vitest';
import { Dice } from '../../engine/tutor/dice';
import { ByteSite } from '../../engine/values/bytes/byte-site';
import { numberIn, printMemory, type Memory } from '../../engine/values/bytes/memory';
import type { PointerFault } from '../../engine/values/bytes/validity';
import { testNeeding } from '../support/tools';
import { matchesIn } from '../values/trying';
import { generateMatches, someBytes } from './generate-trials';
import { errorsByLine, ROUNDS } from './judge';

const MATCHES = 120;
const TRIALS_EACH = 5;
const FLAGS = ['-Zextra-const-ub-checks', '-Zmir-opt-level=0', '-Zdeduplicate-diagnostics=no'];

const HARNESS = `const unsafe fn room<const N: usize>(bytes: [MaybeUninit<u8>; N]) -> *mut u8 {
  let p = std::intrinsics::const_allocate(N, 64); p.cast::<[MaybeUninit<u8>; N]>().write(bytes); p
}
const U: MaybeUninit<u8> = MaybeUninit::uninit();
const fn b(byte: u8) -> MaybeUninit<u8> { MaybeUninit::new(byte) }
const unsafe fn valid<T>(p: *const T) { forget(p.read()); panic!("valid") }
`;

const POINTERS: Record<PointerFault, string> = {
  null: 'std::ptr::null()',
  dangling: '4096 as *const _',
  misaligned: 'p0.add(1).cast()',
};

/** Statements that set the memory up. An address of one of its allocations becomes a real pointer to it. */
function setUp(memory: Memory, shifted: boolean): string {
  const rooms = memory.map(({ bytes }, block) => {
    const all = [...(shifted && block === 0 ? [undefined] : []), ...bytes];
    const written = all.map((byte) => (byte === undefined ? 'U' : `b(${byte})`));
    return `let p${block} = room([${written.join(',')}]);`;
  });
  const pointers = memory.flatMap(({ bytes }, block) =>
    [...bytes.keys()].flatMap((offset) => {
      const address = numberIn(memory, { block, offset, size: 8 }) ?? -1n;
      const target = memory.findIndex((each) => each.address === (address & ~0xffn));
      const pointer = `p${target}.wrapping_add(${address & 0xffn})`;
      return target < 0 || shifted ? [] : `p${block}.add(${offset}).cast::<*mut u8>().write_unaligned(${pointer});`;
    }),
  );
  return [...rooms, ...pointers].join(' ');
}

/** The evaluator will not read a real pointer's bytes as a number. */
const CANNOT_JUDGE = /pointer into integer|parts of a pointer|encountered a pointer, but|partial pointer/;

for (const seed of ROUNDS) {
  testNeeding('rustc')(
    `validity, and the arm or the fault, are the constant evaluator's, in ${MATCHES * TRIALS_EACH} trials (seed ${seed})`,
    () => {
      const dice = new Dice(seed);
      // Strings cannot be compared in a constant.
      const matches = generateMatches(dice, MATCHES).replace(/"(other)?"(?=[,) ])/g, '_');
      const trials = matchesIn(matches).flatMap((checked, at) =>
        dice.several(TRIALS_EACH, TRIALS_EACH, () => {
          const site = ByteSite.of(checked) as ByteSite;
          expect(site).toBeInstanceOf(ByteSite);
          const memory = someBytes(dice, site);
          const faults: PointerFault[] =
            site.layout.align > 1 ? ['null', 'dangling', 'misaligned'] : ['null', 'dangling'];
          const fault = dice.chance(0.06) ? dice.pick(faults) : undefined;
          return { at, memory, fault, run: site.run(memory, { fault }), text: checked.textOf(checked.site.span) };
        }),
      );
      const lines = trials.flatMap(({ at, memory, fault }) => [
        `const _: () = unsafe { ${setUp(memory, false)} valid::<A${at}>(p0.cast()) };`,
        `const _: () = unsafe { ${setUp(memory, fault === 'misaligned')} m${at}(${fault ? POINTERS[fault] : 'p0.cast()'}) };`,
      ]);
      const head = matches + HARNESS;
      const said = errorsByLine(head + lines.join('\n'), FLAGS);
      const first = head.split('\n').length;
      expect([...said].filter(([line, text]) => line < first || !text.includes('E0080'))).toEqual([]);

      const counts = { trials: trials.length, unjudged: 0, ordered: 0, invalid: 0, undefined: 0 };
      trials.forEach(({ at, memory, fault, run, text }, index) => {
        const [validity, ending] = [said.get(first + 2 * index)!, said.get(first + 2 * index + 1)!];
        if (CANNOT_JUDGE.test(validity + ending) && memory.length > 1) return void counts.unjudged++;
        // It cuts a 16-byte tag down to an `isize`, and so misses a fault in the upper half.
        const flaws = [run.flaw, run.last?.reads.at(-1)?.flaw];
        if (flaws.some((flaw) => flaw?.kind === 'tag' && flaw.stretch.size > 8) && validity.endsWith('panicked: valid'))
          return void counts.unjudged++;
        const about = `seed ${seed}, A${at}: ${text} on ${printMemory(memory)} ${fault ?? ''}\n${validity}\n${ending}`;
        expect.soft(!run.flaw, about).toBe(validity.endsWith('panicked: valid'));
        counts.invalid += Number(!!run.flaw);
        if (run.dependsOnOrder) return void counts.ordered++;
        const ours = run.outcome === 'arm' ? `arm ${run.last!.arm + 1}` : run.outcome;
        expect.soft(ours, about).toBe(/panicked: (arm \d+)/.exec(ending)?.[1] ?? 'undefined');
        counts.undefined += Number(ours === 'undefined');
      });
      if (ROUNDS.length > 1) process.stderr.write(`${JSON.stringify(counts)}\n`);
      expect(counts.unjudged + counts.ordered).toBeLessThan(trials.length / 10);
      expect(counts.undefined).toBeGreaterThan(trials.length / 10);
    },
    300_000,
  );
}
