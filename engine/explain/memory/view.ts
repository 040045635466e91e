/** The Memory diagram: the bytes of the matched place, what they mean, and what each arm does with them. */
import { capitalized, code, quote } from '../../base/wording';
import type { CheckedSite } from '../../checks/matching/checked-site';
import { witnessesOf } from '../../checks/matching/rust-match';
import { printType } from '../../rust/types/print-type';
import { ByteSite } from '../../values/bytes/byte-site';
import { BytesRefused, type Memory } from '../../values/bytes/memory';
import type { ArmRun, BytesRun } from '../../values/bytes/run';
import { sampleFor, sampleOf } from '../../values/bytes/samples';
import { ByteWords } from '../../values/bytes/words';
import { UnknownLayout } from '../../values/layout/layout';
import { Tried } from '../../values/tried';
import { noticeView, type Notice } from '../notice';
import type { Control, Narrated, Step, ViewOptions } from '../view';
import { assurancesOf } from './assurances';
import { bitPatternsIn, setBytes } from './bit-patterns';
import { bytesControl, caseControls, faultsOf, guardControls } from './controls';
import type { ArmLine, Focus, MemoryData } from './data';
import { armTold, bytesNamed, layoutTold, outcomeTold, validityTold } from './narrate';
import { regionsOf, type Shown } from './regions';

const ARMS_BEFORE = 40;
const ARMS_AFTER = 20;
const MOST_ARM_STEPS = 8;

export function explainMemory(checked: CheckedSite, options: ViewOptions): Narrated<MemoryData | Notice> {
  const span = checked.site.scrutinee?.span ?? checked.site.span;
  const type = quote(printType(checked.site.ty));
  const site = ByteSite.of(checked);
  if (site instanceof UnknownLayout) {
    const text = `${capitalized(site.reason)}, so there are no bytes to draw. The Places diagram shows what each arm reads.`;
    return noticeView(`The layout of ${type} is not known`, text, span);
  }
  const valid = startingBytes(site, options);
  const memory = options.bytes === undefined ? valid : site.read(options.bytes);
  if (memory instanceof BytesRefused) {
    const reset: Control = { kind: 'button', label: 'Start again', action: setBytes(valid) };
    return noticeView('These bytes cannot be tried', memory.problem, span, [reset]);
  }

  const fault = faultsOf(site).find((each) => each === options.mode);
  const [inspector, words] = [site.inspect(memory), new ByteWords(site, memory)];
  const run = site.run(memory, { guards: options.guards, fault });
  const shown = regionsOf(site, inspector, run, words, fault);
  const reached = run.arms.slice(0, run.last && run.last.arm + 1);
  const readsOf = (arm: ArmRun | undefined): Focus['reads'] => arm?.reads.map(({ stretch }) => stretch) ?? [];
  const regionFor = (arm: ArmRun | undefined): number => regionRead(shown, arm);

  const ending = regionFor(reached.findLast(({ reads }) => reads.length > 0));
  const first = shown[0]?.spot ?? site.spot;
  const main = shown[ending]?.spot ?? first;
  const flawed = [site.spot, first, main].flatMap((spot) => inspector.flawIn(spot) ?? []);
  const [flaw] = flawed;
  const wanted = [run.last?.reads.at(-1)?.flaw, ...flawed].flatMap((each) => each?.stretch ?? []);
  const patterns = shown[ending]?.region.bytes[0]
    ? bitPatternsIn(inspector, main, [...wanted, ...reached.flatMap(readsOf)])
    : undefined;
  const { assurances, footnote } = assurancesOf([site.layout, ...shown.flatMap(({ spot }) => spot?.layout ?? [])]);

  const steps: (Step & { focus: Focus })[] = [];
  const add = (id: string, told: Omit<Step, 'id' | 'spans'>, focus: Focus, at = span): number =>
    steps.push({ id, ...told, spans: [at], focus });
  if (shown[0]) add('layout', layoutTold(first.layout, shown[0].region), { part: 'layout', region: 0, reads: [] });
  const sure =
    'The picture is true of one compiler on one kind of processor. Unsafe code may rely only on what Rust promises.';
  add('promises', { title: 'How much of this is promised', text: sure }, { part: 'assurances', region: 0, reads: [] });
  const judged = flaw?.stretch.block === 0 ? site.spot : flaw && flaw.stretch.block === main.block ? main : first;
  if (!fault) add('values', validityTold(site, judged, flaw, words), { part: 'values', region: ending, reads: [] });
  for (const each of reached.slice(-MOST_ARM_STEPS)) {
    const focus = { part: 'arms', region: regionFor(each), arm: each.arm, reads: readsOf(each) } as const;
    add(`arm-${each.arm + 1}`, armTold(each, words), focus, checked.site.arms[each.arm]?.written.span);
  }
  const lastFocus = { part: 'arms', region: ending, arm: reached.at(-1)?.arm, reads: readsOf(run.last) } as const;
  add('outcome', outcomeTold(run, !flaw, words), lastFocus, run.last && checked.site.arms[run.last.arm]?.written.span);

  const starting = regionsOf(site, site.inspect(valid), site.run(valid), new ByteWords(site, valid));
  const where = patterns && bytesNamed({ ...patterns.stretch, offset: patterns.stretch.offset - main.offset });
  return {
    title: `The bytes of this match on ${type}, and which of them it reads`,
    steps: steps.map(({ focus, ...step }) => step),
    controls: [
      bytesControl(memory, shown, words.names.scrutinee),
      ...caseControls(site, valid, starting),
      ...guardControls(run, options),
    ],
    data: {
      regions: shown.map(({ region }) => region),
      bitPatterns: patterns && {
        caption: `What ${where} can hold, as ${code(printType(patterns.spot.layout.type))}`,
        ranges: patterns.ranges,
      },
      arms: armLines(checked, run, reached.length, words),
      armCount: run.arms.length,
      ending: endingOf(run, words, words.value(site.spot)),
      assurances,
      footnote,
      focus: steps.map(({ focus }) => focus),
    },
  };
}

/** The value being tried, else one that no arm takes, else one for the arm that was chosen or the first. */
function startingBytes(site: ByteSite, { value, arm = 0 }: ViewOptions): Memory {
  const { checked } = site;
  if (!checked.run) return site.bytesOf();
  const { match, verdict } = checked.run;
  const tried = value?.trim() ? Tried.read(checked.site, match, { value, guards: {} }) : undefined;
  if (tried instanceof Tried) return site.bytesOf(tried.sample);
  const missing = checked.site.kind === 'match' ? witnessesOf(verdict).slice(0, 1) : [];
  const samples = [
    ...missing.map((witness) => sampleOf(match, witness)),
    ...checked.site.arms.slice(arm, arm + MOST_ARM_STEPS).map(({ pattern }) => sampleFor(checked, pattern)),
  ];
  const candidates = samples.flatMap((sample) => (sample ? [site.bytesOf(sample)] : []));
  return candidates.find((memory) => !site.inspect(memory).flawIn(site.spot)) ?? site.bytesOf();
}

/** The region in which an arm's reads end. */
function regionRead(shown: readonly Shown[], arm: ArmRun | undefined): number {
  const last = arm?.reads.at(-1);
  const leadsNowhere = ({ spot, pointer }: Shown): boolean =>
    !spot && pointer?.block === last?.spot.block && pointer?.offset === last?.spot.offset;
  const broken = last?.read === 'pointer' ? shown.findIndex(leadsNowhere) : -1;
  return Math.max(
    0,
    broken,
    shown.findIndex(({ spot }) => spot && spot.block === last?.spot.block),
  );
}

function armLines({ site, textOf }: CheckedSite, run: BytesRun, reached: number, words: ByteWords): ArmLine[] {
  return run.arms.slice(Math.max(0, reached - ARMS_BEFORE), reached + ARMS_AFTER).flatMap((each) => {
    const arm = site.arms[each.arm];
    if (!arm) return [];
    const guard = arm.syntax?.guard;
    const pattern = textOf(arm.written.span) + (guard ? ` if ${textOf(guard.span)}` : '');
    const line = { arm: each.arm, pattern, source: arm.written.span };
    if (each.arm < reached) return { ...line, fate: each.fate, deeds: words.deeds(each) };
    const alone =
      each.fate === 'undefined'
        ? 'be undefined behaviour'
        : each.reads.length === 0 && each.fate === 'taken'
          ? 'read nothing'
          : '';
    return { ...line, fate: 'not-reached' as const, deeds: `is not reached${alone && `. Alone, it would ${alone}`}` };
  });
}

function endingOf(run: BytesRun, words: ByteWords, value: string): MemoryData['ending'] {
  if (run.outcome === 'no-arm' && !run.flaw) return { text: `${words.outcome(run)} ${quote(value)}`, tone: 'error' };
  if (!run.last) return { text: words.outcome(run), tone: 'error' };
  return run.dependsOnOrder ? { text: 'Another order of tests could end otherwise', tone: 'warning' } : undefined;
}
