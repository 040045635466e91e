import type { FileReport, SiteDetail } from '../../engine/analysis';
import type { Edit, Span } from '../../engine/base';
import type { Action, Step, ViewOptions, DiagramName, View } from '../../engine/explain';
import type { TryRequest } from '../../engine/values';
import { diagramFor, followsValue } from '../contract/diagram-list';
import { siteAtCursor } from '../contract/sites';
import type { Source, StoredStep, Study } from '../contract/source';
import { fileName, indexOfStep, LAST_STEP } from '../contract/studies';
import { messageOf, notices } from '../ui/notices.svelte';
import { host } from './connect';
import { SiteMarks } from './site-marks';
import { changeBetween, offsetAfter, withEdits } from './text-edits';

/** An answer of the engine, with the source that it is about: its spans hold only while that source is current. */
interface Answer<Value> {
  /** Absent for a glance, which is only to be looked at. */
  readonly source: Source | undefined;
  readonly value: Value;
}

/** A step by its place, by its id, or as a study names it. */
type WantedStep = number | string | StoredStep;

/** Keys pressed closer together than this are analysed as one edit. */
const TYPING_PAUSE_MS = 40;
/** With more sites than this, the picture is drawn at each key, and the rest of the file is checked in a longer pause. */
const MANY_SITES = 200;
const LONG_PAUSE_MS = 200;
const RETRY_MS = 150;
const MOST_DOUBLINGS = 8;
const FIXES_WAIT_MS = 150;
const NOTHING_TRIED: TryRequest = { value: '', guards: {} };

/**
 * One source being explained: the site, diagram and step chosen in it, and the engine's answers about them.
 * Old answers stay on show until new ones arrive, so nothing flickers while the user types.
 */
export class Session {
  source: Source;
  /** The file in the editor. In a second crate's tab it differs from `source.file`, which is still the one explained. */
  editing = $state('');
  /** Grows with each `load`, which starts a new undo history. */
  loads = $state(0);
  siteId = $state<string>();
  diagram = $state<DiagramName>('specialization');
  options = $state.raw<ViewOptions>({});
  step = $state(0);
  playing = $state(false);
  tried = $state.raw(NOTHING_TRIED);
  /** Hides whatever gives the verdict away: the cards, the editor's findings and the scrubber's marks. */
  concealed = $state(false);
  /** The source of whatever the pointer is on outside the editor. */
  pointedSpan = $state.raw<Span>();
  /** Where the pointer is in the editor. */
  pointedOffset = $state<number>();
  /** The last request that the editor scroll to something. */
  revealed = $state.raw<{ span: Span; focus: boolean }>();
  /** Why the source, or the diagram, has no answer. */
  failure = $state<string>();
  viewFailure = $state<string>();
  busy = $state(false);

  #report = $state.raw<Answer<FileReport>>();
  #detail = $state.raw<Answer<SiteDetail>>();
  #view = $state.raw<Answer<View>>();
  /** Until the view that it belongs to arrives. */
  #wantedStep: WantedStep | undefined;
  readonly #marks = new SiteMarks();
  /** An offset whose site is to be chosen once the source has been analysed. */
  #cursor: number | undefined;
  #round = 0;
  #overtaken = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(study: Study) {
    this.source = $state.raw(study.source);
    this.load(study);
  }

  get report(): FileReport | undefined {
    return this.#report?.value;
  }

  get detail(): SiteDetail | undefined {
    return this.#detail?.value;
  }

  get view(): View | undefined {
    return this.#view?.value;
  }

  get currentStep(): Step | undefined {
    return this.view?.steps[this.step];
  }

  /** Whether the spans of an answer refer to the text as it is now. */
  isFresh(answer: 'report' | 'detail' | 'view'): boolean {
    const given = answer === 'report' ? this.#report : answer === 'detail' ? this.#detail : this.#view;
    return given?.source === this.source;
  }

  get text(): string {
    return this.source.texts[this.editing] ?? '';
  }

  get study(): Study {
    const { source, siteId: site, diagram, options, step } = this;
    const [wanted, stepId] = [this.#wantedStep, this.currentStep?.id];
    const stored =
      typeof wanted === 'string' ? { step, stepId: wanted } : typeof wanted === 'number' ? { step: wanted } : wanted;
    return { source, site, diagram, options, ...(stored ?? { step, stepId }) };
  }

  /** Starts afresh. `step` may be a step's id. */
  load(study: Omit<Study, 'step'> & { step: number | string }): void {
    this.source = study.source;
    this.editing = study.source.file;
    this.loads++;
    this.siteId = study.site;
    this.tried = { value: study.options.value ?? '', guards: study.options.guards ?? {} };
    this.#cursor = this.revealed = this.pointedSpan = undefined;
    this.#report = this.#detail = this.#view = undefined;
    this.#marks.clear();
    const { step, stepId } = study;
    this.show(study.diagram, study.options, typeof step === 'string' ? step : { step, stepId });
  }

  /** Changes the rules, the edition, the type hints or the files. */
  change(changes: Partial<Source>): void {
    if (changes.file !== undefined) this.editing = changes.file;
    const before = this.source;
    this.source = { ...before, ...changes };
    if (this.source.texts[this.source.file] !== before.texts[before.file]) this.#marks.clear();
    this.#refresh();
  }

  setText(file: string, text: string): void {
    const before = this.source.texts[file] ?? '';
    if (text === before) return;
    const change = changeBetween(before, text);
    const typeHints = this.source.typeHints.flatMap((hint) => {
      const offset = hint.file === file ? offsetAfter(hint.offset, change) : hint.offset;
      return offset === undefined ? [] : [{ ...hint, offset }];
    });
    if (file === this.source.file) this.#marks.noteEdit(before, text);
    this.source = { ...this.source, texts: { ...this.source.texts, [file]: text }, typeHints };
    this.playing = false;
    // A finding's number, or a node's id, may mean something else in the new text.
    const { mode, value, bytes, guards, arm, allWitnesses } = this.options;
    if (this.options.finding !== undefined) this.#wantedStep = LAST_STEP;
    this.options = { mode, value, bytes, guards, arm, allWitnesses };
    this.#refresh(TYPING_PAUSE_MS);
  }

  /** Applies a fix as one step of the editor's undo history. */
  applyEdits(edits: readonly Edit[]): void {
    const [first] = edits;
    if (!first || !this.isFresh('report')) return;
    const { texts } = this.source;
    const closed = edits.find((edit) => texts[edit.span.file] === undefined);
    if (closed) return notices.tell(`This fix changes ${fileName(closed.span.file)}. Open that file first.`);
    for (const [file, text] of Object.entries(texts)) {
      const own = edits.filter((edit) => edit.span.file === file);
      if (own.length > 0) this.setText(file, withEdits(text, own));
    }
    this.reveal(first.span, true);
  }

  reveal(span: Span, focus = false): void {
    if (span.file in this.source.texts) this.editing = span.file;
    this.revealed = { span, focus };
  }

  moveCursor(offset: number): void {
    if (this.editing !== this.source.file) return;
    this.#cursor = offset;
    if (!this.report || !this.isFresh('report')) return;
    const site = siteAtCursor(this.report, this.text, offset);
    this.#cursor = undefined;
    if (site) this.selectSite(site.id);
  }

  selectSite(id: string): void {
    this.#cursor = undefined;
    const site = this.isFresh('report') ? this.report?.sites.find((each) => each.id === id) : undefined;
    if (site) this.#marks.choose(site, this.source.file);
    else if (id !== this.siteId) this.#marks.clear();
    if (id === this.siteId) return;
    this.#enterSite(id);
    this.#refresh();
  }

  /** Without options, a diagram that can follow the value being tried does so. */
  show(diagram: DiagramName, options?: ViewOptions, step: WantedStep = LAST_STEP): void {
    this.diagram = diagram;
    this.options = options ?? (followsValue(diagram) && this.tried.value.trim() !== '' ? this.tried : {});
    this.#wantedStep = step;
    this.playing = false;
    this.#refresh();
  }

  /** "Show me why": walks to one of the site's findings from the start, in the diagram that suits it. */
  showWhy(finding: number): void {
    const found = this.detail?.findings[finding];
    const diagram = found && diagramFor(found);
    if (diagram) this.show(diagram, { finding }, 0);
  }

  /** Goes to a step by number or id. */
  goTo(step: number | string): void {
    if (this.#wantedStep !== undefined) this.#wantedStep = step;
    if (this.view) this.step = stepIndex(this.view, step) ?? this.step;
  }

  stepBy(steps: number): void {
    this.playing = false;
    // A clicker can be quicker than the engine, and must then count from the step that is on its way.
    this.goTo(
      (typeof this.#wantedStep === 'number' && this.#wantedStep !== LAST_STEP ? this.#wantedStep : this.step) + steps,
    );
  }

  /** Playing from the last step starts over. */
  togglePlaying(): void {
    if (!this.playing && this.step + 1 === this.view?.steps.length) this.step = 0;
    this.playing = !this.playing;
  }

  tryValue(value: string, guards: TryRequest['guards'] = {}): void {
    this.tried = { value, guards };
    if (this.options.value === undefined && !followsValue(this.diagram)) return;
    // The steps of the decision tree are those of the value's own path.
    if (this.diagram === 'decision') this.#wantedStep = LAST_STEP;
    this.#setOptions({ value: value.trim() || undefined, guards });
  }

  act(action: Action): void {
    switch (action.kind) {
      case 'options':
        if (action.set.value) this.tried = { value: action.set.value, guards: action.set.guards ?? {} };
        return this.#setOptions(action.set);
      case 'step':
        this.playing = false;
        return this.goTo(action.id);
      case 'try-value':
        return this.tryValue(action.value);
      case 'memory':
        return this.show('memory', action.set);
      case 'edit':
        if (this.isFresh('view')) this.applyEdits(action.edits);
    }
  }

  #setOptions(set: ViewOptions): void {
    this.options = { ...this.options, ...set };
    this.#refresh();
  }

  #enterSite(id: string | undefined): void {
    if (this.siteId !== undefined) {
      this.options = {};
      this.tried = NOTHING_TRIED;
      this.#wantedStep = LAST_STEP;
    }
    this.siteId = id;
    this.playing = false;
  }

  #refresh(delay = 0): void {
    const round = ++this.#round;
    const isLatest = (): boolean => round === this.#round;
    this.busy = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(async () => {
      try {
        if (!this.isFresh('report')) await this.#glance(isLatest);
        if (!this.isFresh('report') && isLatest()) await this.#analyze(isLatest);
        if (isLatest()) await this.#explain(isLatest);
      } catch (error) {
        if (!isLatest()) return;
        this.failure = messageOf(error);
        this.#report = this.#detail = this.#view = undefined;
      }
      if (isLatest()) this.busy = false;
    }, delay);
  }

  async #glance(isLatest: () => boolean): Promise<void> {
    const { source, diagram, options, detail: shown } = this;
    const offset = this.#marks.offsetOf(this.siteId);
    if (!shown || offset === undefined || (this.report?.sites.length ?? 0) <= MANY_SITES) return;
    // A failure is met again below, where that of a diagram does not cost the verdict.
    const glance = await host.call('glance', { source, offset, diagram, options }).catch(() => null);
    if (!glance || !isLatest() || glance.detail.kind !== shown.kind) return;
    // A card that still holds keeps its fixes, which would otherwise go and come at each key.
    const findings = headlinesOf(glance.detail) === headlinesOf(shown) ? shown.findings : glance.detail.findings;
    this.#detail = { source: undefined, value: { ...glance.detail, id: shown.id, findings } };
    this.#showView(undefined, glance.view);
    await pause(LONG_PAUSE_MS);
  }

  async #analyze(isLatest: () => boolean): Promise<void> {
    const { source } = this;
    const report = await host.call('analyze', source);
    if (!isLatest()) return;
    // Another session's analysis overtook this one. The wait grows, or two of them could overtake each other for ever.
    if (!report) return this.#refresh(RETRY_MS * 2 ** Math.min(this.#overtaken++, MOST_DOUBLINGS));
    this.#overtaken = 0;
    this.failure = undefined;
    this.#report = { source, value: report };
    const pointedAt = this.#cursor === undefined ? undefined : siteAtCursor(report, this.text, this.#cursor);
    const { site, wasShown } = this.#marks.follow(report, this.siteId, pointedAt);
    this.#cursor = undefined;
    if (wasShown) this.siteId = site?.id;
    else this.#enterSite(site?.id);
  }

  async #explain(isLatest: () => boolean): Promise<void> {
    const { source, siteId: site, diagram, options } = this;
    const summary = this.report?.sites.find(({ id }) => id === site);
    if (site === undefined || !summary) return void (this.#detail = this.#view = this.viewFailure = undefined);
    const view = await host.call('explain', { source, site, diagram, options }).catch(messageOf);
    if (!isLatest()) return;
    const known = this.isFresh('detail') && this.detail?.id === site && this.detail !== summary;
    const detail = known ? this.detail : host.call('siteDetail', { source, site });
    // Trying the fixes of a huge match takes a while, and neither its picture nor its findings should wait for that.
    const early = await Promise.race([detail, pause(FIXES_WAIT_MS)]);
    if (!isLatest()) return;
    this.#detail = { source, value: early ?? summary };
    this.viewFailure = typeof view === 'string' ? view : undefined;
    this.#showView(source, typeof view === 'string' ? null : view);
    const late = await detail;
    if (late && isLatest()) this.#detail = { source, value: late };
  }

  #showView(source: Source | undefined, view: View | null): void {
    if (!view) return void (this.#view = undefined);
    const atEnd = this.step + 1 === this.view?.steps.length;
    const wanted = this.#wantedStep ?? (atEnd ? LAST_STEP : (this.currentStep?.id ?? LAST_STEP));
    this.step = stepIndex(view, wanted) ?? Math.min(this.step, view.steps.length - 1);
    this.#wantedStep = undefined;
    this.#view = { source, value: view };
  }
}

function stepIndex({ steps }: View, step: WantedStep): number | undefined {
  if (typeof step === 'object') return indexOfStep(steps, step);
  if (typeof step === 'number') return Math.max(0, Math.min(step, steps.length - 1));
  const index = steps.findIndex(({ id }) => id === step);
  return index < 0 ? undefined : index;
}

function headlinesOf({ findings }: SiteDetail): string {
  return findings.map(({ headline }) => headline).join('\n');
}

function pause(milliseconds: number): Promise<undefined> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
