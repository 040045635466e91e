import type { Task } from '../../../../engine/tutor';

/** What each form of answer is given. */
export interface FormProps<Form extends Task['form']> {
  task: Extract<Task, { form: Form }>;
  answer: string;
  /** The right answer, once the exercise has ended. */
  right: string | undefined;
  onanswer: (answer: string) => void;
}

/** How to mark one of several options, of which one is to be chosen. */
export function markOf(id: string, answer: string, right: string | undefined): 'right' | 'wrong' | undefined {
  if (right === undefined) return undefined;
  return id === right ? 'right' : id === answer ? 'wrong' : undefined;
}
