import type { DiagramName } from '../../../engine/explain';
import type { Content, StudyScene, Talk } from '../../contract/talk';
import type { Slide } from '../../diagrams/slides/slide';
import type { TalkStyle } from '../../diagrams/slides/talk-slides';
import { Session } from '../../state/session.svelte';
import { SlideStore } from './slide-store.svelte';

interface Place {
  readonly scene: number;
  /** Counted within the scene. */
  readonly slide: number;
}

/** One run through a talk: where it is, and what the speaker is doing there. */
export class Run {
  readonly #store = new SlideStore();
  readonly started = Date.now();
  shape = $state<TalkStyle['shape']>('16:9');
  blank = $state(false);
  /** Set while a study is being edited or seen in another diagram. The talk itself never changes. */
  live = $state.raw<{ session: Session; opening: 'code' | DiagramName }>();
  #wanted = $state.raw<Place>({ scene: 0, slide: 0 });

  constructor(
    readonly talk: Talk,
    scene: number,
  ) {
    this.#wanted = { scene, slide: 0 };
    this.#store.prepare(talk.scenes);
  }

  /** A clicker can be quicker than the engine, so presses are counted first and turned into a place afterwards. */
  get place(): Place {
    return this.#settled(this.#wanted);
  }

  get slide(): Slide | undefined {
    return this.#at(this.place)?.draw();
  }

  /** Null at the end of the talk. */
  get next(): Slide | null | undefined {
    const { place } = this;
    const next = this.#settled({ ...place, slide: place.slide + 1 });
    return next.scene === place.scene && next.slide === place.slide ? null : this.#at(next)?.draw();
  }

  moveBy(slides: number): void {
    const from = this.place;
    if (this.blank) return void (this.blank = false);
    this.#wanted = { ...from, slide: from.slide + slides };
    const content = this.#study(this.place)?.content;
    if (this.place.scene !== from.scene) this.live = undefined;
    else if (content && this.live?.session.diagram === content.subject.view.diagram) {
      this.live.session.goTo(content.subject.view.steps[this.#at(this.place)?.step ?? 0]?.id ?? 0);
    }
  }

  goTo(end: 'first' | 'last'): void {
    [this.live, this.blank] = [undefined, false];
    this.#wanted = end === 'first' ? { scene: 0, slide: 0 } : { scene: this.talk.scenes.length - 1, slide: Infinity };
  }

  /** Only a study can go live. */
  goLive(opening: 'code' | DiagramName): void {
    const study = this.#study(this.place);
    if (!study || opening === study.scene.diagram) return;
    const { source, diagram, options } = study.scene;
    const step = this.#at(this.place)?.step ?? 0;
    const stepId = study.content.subject.view.steps[step]?.id;
    this.live = { session: new Session({ source, site: study.content.site, diagram, options, step, stepId }), opening };
  }

  /** Whether the clicker is to walk the live diagram, which is not the prepared one, by this many steps. */
  walksLive(steps: number): boolean {
    const session = this.live?.session;
    if (!session || session.diagram === this.#study(this.place)?.scene.diagram) return false;
    return session.busy || session.view?.steps[session.step + steps] !== undefined;
  }

  #study({ scene: at }: Place): { scene: StudyScene; content: Content & { kind: 'study' } } | undefined {
    const scene = this.talk.scenes[at];
    const content = scene && this.#store.contentOf(scene);
    return scene?.kind === 'study' && content?.kind === 'study' ? { scene, content } : undefined;
  }

  #slidesOf(at: number): ReturnType<SlideStore['slidesOf']> {
    const scene = this.talk.scenes[at];
    return scene && this.#store.slidesOf(scene, this.shape);
  }

  #at({ scene, slide }: Place): NonNullable<ReturnType<SlideStore['slidesOf']>>[number] | undefined {
    return this.#slidesOf(scene)?.[slide];
  }

  /** Carries a count that runs over either end of a scene into its neighbours, as far as their lengths are known. */
  #settled({ scene, slide }: Place): Place {
    const count = this.#slidesOf(slide < 0 ? scene - 1 : scene)?.length;
    if (slide < 0 && scene === 0) return { scene, slide: 0 };
    if (count === undefined || (slide >= 0 && slide < count)) return { scene, slide };
    if (slide < 0) return this.#settled({ scene: scene - 1, slide: slide + count });
    return scene === this.talk.scenes.length - 1
      ? { scene, slide: count - 1 }
      : this.#settled({ scene: scene + 1, slide: slide - count });
  }
}
