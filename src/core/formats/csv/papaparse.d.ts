// The published types bring in Node's, which would let I/O compile in the pure folders.
declare module 'papaparse' {
  interface Step {
    readonly data: string[];
    readonly errors: readonly unknown[];
    /** `cursor` is where the next row starts. */
    readonly meta: { readonly cursor: number };
  }

  const Papa: {
    parse(text: string, config: { delimiter: string; newline: '\n'; step(row: Step): void }): void;
  };
  export default Papa;
}
