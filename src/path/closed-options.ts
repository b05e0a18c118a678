/** The options of a function that makes an open or a closed path. */
export interface ClosedOptions {
  /** Whether the path returns to its start. */
  closed?: boolean;
}
