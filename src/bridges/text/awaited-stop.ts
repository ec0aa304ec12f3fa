/** What those who have aborted wait on, until the program is seen to be receiving. */
export class AwaitedStop {
  #outcome: Promise<void> | undefined;
  #settle: ((problem: string | undefined) => void) | undefined;

  wait(): Promise<void> {
    return (this.#outcome ??= new Promise((resolve, reject) => {
      this.#settle = (problem) => (problem ? reject(new Error(problem)) : resolve());
    }));
  }

  /** With a problem, the program may still be on the air. */
  end(problem?: string): void {
    this.#settle?.(problem);
    this.#outcome = this.#settle = undefined;
  }
}
