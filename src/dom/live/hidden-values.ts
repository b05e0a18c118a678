import type { Scene } from '../features/scene';
import { findRecord } from '../read/edit-record';
import { computedProperty } from '../read/elements';
import { isInitialValue } from '../read/properties';
import { isGeometryAttribute, namesOf } from '../read/property-names';
import type { SceneNode } from '../read/scene-node';
import { withAuthoredStyle } from '../write/overrides';

/**
 * Asks the browser again for the values that a scene's edits hide, and that no rule of a node explains.
 * They may change with the size of a container.
 */
export function renewHiddenValues(scene: Scene, node: SceneNode): void {
  const { source, element, isCopy } = node;
  const values = isCopy ? undefined : findRecord(source)?.hiddenValues;
  const renew = (): void => {
    for (const [name, remembered] of values ?? []) {
      // A rule that cannot be rewritten does not give a replacement its original's geometry.
      if (scene.tree.rules.hasUnreadableRules && isGeometryAttribute(name)) continue;
      const value = computedProperty(element, namesOf(name)[0]);
      remembered.value = isInitialValue(value) ? '' : value;
    }
  };
  if (values) withAuthoredStyle(element, renew);
  for (const child of node.children) renewHiddenValues(scene, child);
}
