/**
 * An add-on can put a `WriteHook` on a `<path>` under this key, to move something that is no path
 * with that path's points. It is in the global registry, so every bundle knows it.
 */
export const WRITE_HOOK: unique symbol = /* @__PURE__ */ Symbol.for('warpline.writeHook');

/** An attribute that a hook asks to be set on an element of its add-on's own. */
interface HookWrite {
  element: Element;
  name: string;
  value: string;
}

/** Gets the points of a frame, in the path's own coordinates, and the path or its copy. */
export type WriteHook = (xy: number[], path: SVGElement) => HookWrite[];

export function writeHookOf(
  element: Element & { [WRITE_HOOK]?: WriteHook },
): WriteHook | undefined {
  return element[WRITE_HOOK];
}
