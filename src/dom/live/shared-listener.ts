/** Starts to listen for some types of event at a place, and returns the function that stops it. */
type ListenAt = (place: EventTarget, types: string[]) => () => void;

/**
 * Lets many drawings share one capturing listener. It is removed from a place when the last of them
 * stops, so all must name the same types for that place.
 */
export function shareListener(listener: (event: Event) => void, passiveTypes: string[]): ListenAt {
  const userCounts = new WeakMap<EventTarget, number>();
  return (place, types) => {
    userCounts.set(place, (userCounts.get(place) ?? 0) + 1);
    // A frame that loads a new page keeps its count and loses its listeners. Adding one twice does nothing.
    for (const type of types) {
      place.addEventListener(type, listener, {
        capture: true,
        passive: passiveTypes.includes(type),
      });
    }
    return () => {
      const left = (userCounts.get(place) ?? 1) - 1;
      userCounts.set(place, left);
      for (const type of left ? [] : types) place.removeEventListener(type, listener, true);
    };
  };
}
