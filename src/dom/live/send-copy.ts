// Sending a copy of an event to another element than the one that it happened on.

/** What a copy of an event would work out for itself, and wrongly. */
const DERIVED_FIELDS = ['offsetX', 'offsetY', 'pageX', 'pageY', 'timeStamp'];

export function copyEvent(
  event: Event,
  changes: MouseEventInit | TouchEventInit = {},
  type = event.type,
): Event {
  const init = new Proxy(changes, {
    get: (_, name) => Reflect.get(name in changes ? changes : event, name),
  });
  const copy: Event = Reflect.construct(event.constructor, [type, init]);
  for (const name of DERIVED_FIELDS) {
    if (name in event) Object.defineProperty(copy, name, { value: Reflect.get(event, name) });
  }
  if (event.defaultPrevented) copy.preventDefault();
  return copy;
}

/**
 * Dispatches the copy of an event. A click does what a real one would: Firefox lets no made-up click on an
 * SVG element activate the `<label>` round it.
 *
 * @returns whether no listener has cancelled it
 */
export function sendCopy(target: Element, copy: Event): boolean {
  const label =
    copy.type === 'click' && !target.closest('a[*|href]') ? target.closest('label') : null;
  const control = label?.control;
  if (!control || control.contains(target)) return target.dispatchEvent(copy);
  let isActivated = false;
  const note = (): void => {
    isActivated = true;
  };
  control.addEventListener('click', note, true);
  const isAllowed = target.dispatchEvent(copy);
  control.removeEventListener('click', note, true);
  if (isAllowed && !isActivated) control.click();
  return isAllowed;
}
