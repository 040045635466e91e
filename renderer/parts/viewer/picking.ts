import type { Figure } from '../../diagrams/scene';

/** Makes some figures answer a click in place of their own actions, as when an exercise asks for one. */
export interface Picker {
  accepts(figure: Figure): boolean;
  pick(figure: Figure): void;
}
