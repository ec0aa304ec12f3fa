/** A sound request that cannot be met as things stand. */
export class Refusal extends Error {
  readonly status: 404 | 409;

  constructor(message: string, status: 404 | 409 = 409) {
    super(message);
    this.status = status;
  }
}

/** Tells the operator of something that no request is waiting on. */
export type ReportProblem = (text: string) => void;
