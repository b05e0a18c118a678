/**
 * An add-on can put a `Rider` on a `<path>` under this key, to move something that is no path with
 * that path's points. It is in the global registry, so every bundle knows it.
 */
export const RIDER = /* @__PURE__ */ Symbol.for('warpline.rider');

/** Gets the points that were written, in the path's own coordinates, and the path or its copy. */
export type Rider = (xy: number[], path: SVGElement) => void;
