/** The options of a function that can create an open or a closed path. */
export interface ClosedOptions {
  /**
   * Whether the path is closed, so that it returns to its start.
   *
   * @defaultValue `true` for {@link semicircle}, and `false` for the other functions
   */
  closed?: boolean;
}
