// The attributes by which a rewritten selector tells what an element of ours stands for. An element
// has them only while a selector of the page needs them.

/** The tag that the element stands for. It is empty on one that stands for nothing. */
export const TAG_MARK = 'data-warp-tag';

/**
 * Is on each element that is added among the page's own. Its value is `plain`, `definition`, or the
 * place of a helper path among its siblings, counted from its shape: `-1` is right before it.
 */
export const ROLE_MARK = 'data-warp-role';

/** Through how many `<use>` elements a copy is drawn. */
export const DEPTH_MARK = 'data-warp-depth';

/** Lists the attributes that are not as authored. */
export const MASKED_MARK = 'data-warp-masked';

/** Lists the states, `hover` and `active`, that a shape has through another element. */
export const STATE_MARK = 'data-warp-state';

/** The attribute that holds the authored value of a masked one. */
export function attributeMark(name: string): string {
  return `data-warp-was-${name.toLowerCase()}`;
}

export function isMark(name: string): boolean {
  return (
    [TAG_MARK, ROLE_MARK, DEPTH_MARK, MASKED_MARK, STATE_MARK].includes(name) ||
    name.startsWith(attributeMark(''))
  );
}
