import type { Fault } from '../../../renderer/contract/course';

/** A line of a lesson's file, counted from 1. */
export type Position = Pick<Fault, 'file' | 'line'>;

/** Stops the reading of one lesson or one glossary. */
export class Broken extends Error {
  readonly fault: Fault;

  constructor({ file, line }: Position, message: string) {
    super(message);
    this.fault = { file, line, message };
  }
}

/** What `read` gives, or nothing once its fault has been added to `faults`. */
export function unlessBroken<Value>(faults: Fault[], read: () => Value): Value[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof Broken)) throw error;
    faults.push(error.fault);
    return [];
  }
}
