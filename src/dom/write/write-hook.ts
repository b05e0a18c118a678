/**
 * An add-on can put a `Rider` on a `<path>` under this key, to move something that is no path with
 * that path's points. It is in the global registry, so every bundle knows it.
 */
export const WRITE_HOOK = /* @__PURE__ */ Symbol.for('warpline.rider');

/** Gets the points that were written, in the path's own coordinates, and the path or its copy. */
export type WriteHook = (xy: number[], path: SVGElement) => void;
