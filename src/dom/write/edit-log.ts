import { setOrRemoveAttribute } from '../read/elements';

/** Changes the document, and returns the function that changes it back. */
type Step = () => () => void;

/**
 * Every change to the document goes through here. Changes are planned while the document is read,
 * so a drawing that is refused halfway is untouched, and each can be undone. Undoing leaves alone
 * what the page has changed since.
 */
export class EditLog {
  readonly #steps: Step[] = [];
  readonly #undos: (() => void)[] = [];
  /** Whether any change is planned that could make a selector match other elements. */
  affectsSelectors = false;

  plan(step: Step, affectsSelectors = true): void {
    this.#steps.push(step);
    this.affectsSelectors ||= affectsSelectors;
  }

  /** Makes the planned changes that are not yet made. */
  commit(): void {
    for (const step of this.#steps.slice(this.#undos.length)) this.#undos.push(step());
  }

  undo(): void {
    while (this.#undos.length) this.#undos.pop()?.();
  }

  attribute(element: Element, name: string, value: string): void {
    this.plan(() => {
      const before = element.getAttribute(name);
      setOrRemoveAttribute(element, name, value);
      return () => {
        if (element.getAttribute(name) === value) setOrRemoveAttribute(element, name, before);
      };
    });
  }

  style(element: SVGElement, name: string, value: string, priority = ''): void {
    const { style } = element;
    this.plan(() => {
      const text = element.getAttribute('style');
      const before = style.getPropertyValue(name);
      const priorityBefore = style.getPropertyPriority(name);
      style.setProperty(name, value, priority);
      const written = style.getPropertyValue(name);
      const textWritten = element.getAttribute('style');
      return () => {
        const untouched = element.getAttribute('style') === textWritten;
        if (style.getPropertyValue(name) === written) {
          style.setProperty(name, before, priorityBefore);
        }
        // Reading the attribute first also stops Chromium from leaving an empty one behind.
        if (untouched && element.getAttribute('style') !== text)
          setOrRemoveAttribute(element, 'style', text);
      };
    });
  }

  /** Plans to add an element of ours, wherever `place` puts it. */
  insert(element: Element, place: () => void): void {
    this.plan(() => {
      place();
      return () => element.remove();
    });
  }

  append(parent: Element, element: Element): void {
    this.insert(element, () => parent.append(element));
  }
}
