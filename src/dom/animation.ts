import { drawnOutermostSvgs, type Scene } from './features/scene';

/** The elements that show a scene. An SVG of definitions shows through others, so anywhere. */
export function screensOf(scene: Scene): Element[] {
  const svgs = drawnOutermostSvgs(scene);
  return svgs.length ? svgs : scene.roots.map(({ source }) => source.ownerDocument.documentElement);
}

/**
 * Calls `draw` on each animation frame with the seconds that have been played. It rests while none
 * of the `watched` elements is on screen, and after one frame if the user prefers reduced motion.
 *
 * @returns the function that stops it, which is also called when `draw` throws, and the one that
 * makes it ask again what to watch
 */
export function play(
  view: Window & typeof globalThis,
  watched: () => Element[],
  ignoreReducedMotion: boolean,
  draw: (seconds: number) => void,
  onStop: () => void,
): [stop: () => void, watch: () => void] {
  const reduced = ignoreReducedMotion
    ? undefined
    : view.matchMedia?.('(prefers-reduced-motion: reduce)');
  const onScreen = new Set<Element>();
  let stopped = false;
  let request = 0;
  let seconds = 0;
  /** The time of the last frame, unless there has been a rest since. */
  let last: number | undefined;

  function frame(now: number): void {
    request = 0;
    seconds += (now - (last ?? now)) / 1000;
    last = now;
    try {
      draw(seconds);
    } catch (error) {
      stop();
      throw error;
    }
    schedule();
  }

  function schedule(): void {
    if (stopped || !onScreen.size || reduced?.matches) last = undefined;
    else request ||= view.requestAnimationFrame(frame);
  }

  const observer =
    view.IntersectionObserver &&
    new view.IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) onScreen.add(target);
        else onScreen.delete(target);
      }
      schedule();
    });

  function stop(): void {
    stopped = true;
    view.cancelAnimationFrame(request);
    observer?.disconnect();
    reduced?.removeEventListener?.('change', schedule);
    onStop();
  }

  function watch(): void {
    observer?.disconnect();
    onScreen.clear();
    for (const element of watched()) {
      onScreen.add(element);
      observer?.observe(element);
    }
    request ||= view.requestAnimationFrame(frame);
  }

  reduced?.addEventListener?.('change', schedule);
  watch();
  return [stop, watch];
}
