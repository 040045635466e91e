/** Each `next` calls off the work of the one before. */
export class Turns {
  private controller = new AbortController();

  get current(): AbortSignal {
    return this.controller.signal;
  }

  next(): AbortSignal {
    this.controller.abort();
    this.controller = new AbortController();
    return this.current;
  }
}
