/** The slides of scenes, each worked out once. Typing a title asks the engine nothing. */
import { SvelteMap } from 'svelte/reactivity';
import { ownWords, type Content, type TalkScene } from '../../contract/talk';
import type { Slide } from '../../diagrams/slides/slide';
import { slidesOfScene, talkStyle, type TalkSlide, type TalkStyle } from '../../diagrams/slides/talk-slides';
import { host } from '../../state/connect';
import { messageOf } from '../../ui/notices.svelte';

type Slides = readonly Omit<TalkSlide, 'scene'>[];

export class SlideStore {
  readonly #contents = new SvelteMap<string, Content>();
  readonly #keys = new WeakMap<TalkScene, string>();
  readonly #slides = new WeakMap<TalkScene, Partial<Record<TalkStyle['shape'], Slides>>>();
  #asked: readonly string[] = [];

  /** Asks for what these scenes lack, in order, and forgets what they do not need. */
  prepare(scenes: readonly TalkScene[]): void {
    const keys = scenes.map((scene) => this.#keyOf(scene));
    for (const key of this.#asked) if (!keys.includes(key)) this.#contents.delete(key);
    for (const [at, scene] of scenes.entries()) {
      const key = this.#keyOf(scene);
      if (this.#asked.includes(key) || keys.indexOf(key) < at || isWords(scene)) continue;
      void host
        .call('resolveScene', scene)
        .catch((error: unknown): Content => ({ kind: 'broken', reason: messageOf(error).replace(/\.$/, '') }))
        .then((content) => this.#contents.set(key, content));
    }
    this.#asked = keys;
  }

  /** Undefined until the engine has answered. */
  contentOf(scene: TalkScene): Content | undefined {
    return isWords(scene) ? { kind: scene.kind } : this.#contents.get(this.#keyOf(scene));
  }

  slidesOf(scene: TalkScene, shape: TalkStyle['shape']): Slides | undefined {
    const content = this.contentOf(scene);
    if (!content) return undefined;
    const known = this.#slides.get(scene) ?? {};
    this.#slides.set(scene, known);
    // A scene has no colours of its own, so any theme will do.
    return (known[shape] ??= slidesOfScene({ words: ownWords(scene), content }, talkStyle(shape, 'light')).map(
      ({ step, draw }) => {
        let slide: Slide | undefined;
        return { step, draw: () => (slide ??= draw()) };
      },
    ));
  }

  #keyOf(scene: TalkScene): string {
    const key = this.#keys.get(scene) ?? JSON.stringify({ ...scene, ...ownWords({}) });
    this.#keys.set(scene, key);
    return key;
  }
}

function isWords(scene: TalkScene): scene is TalkScene & { kind: 'title' | 'text' } {
  return scene.kind === 'title' || scene.kind === 'text';
}
