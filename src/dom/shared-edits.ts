// Pages make a new Warp on every resize or render, and often destroy none. So the Warps of one
// target share their edits: each brings them up to date, and the last one to go undoes them.

import type { SceneSettings } from './features/scene';
import { EditLog } from './write/edit-log';

const SHARED: unique symbol = /* @__PURE__ */ Symbol.for('warpline.sharedEdits');

/** The edits that all Warps with one target and the same choice of shapes and space hold together. */
export interface SharedEdits {
  readonly edits: EditLog;
  /** What keeps the drawing's style as it was. */
  readonly pins: EditLog;
  users: number;
  /** The user that joined last. */
  latest?: object;
}

export function sharedEditsOf(
  target: Element & { [SHARED]?: Map<string, SharedEdits> },
  { ignoreSelector, isLocal }: SceneSettings,
): SharedEdits {
  const byKey = (target[SHARED] ??= new Map());
  const key = `${isLocal} ${ignoreSelector}`;
  const shared = byKey.get(key) ?? { edits: new EditLog(), pins: new EditLog(), users: 0 };
  byKey.set(key, shared);
  return shared;
}
