// Our values over an element's attributes and inline style. Each remembers what it hides, and
// undoing it leaves alone what the page has changed since.

import { animationsIn } from '../read/animations';
import { authoredAttribute, authoredDeclaration, inlineDeclaration } from '../read/authored';
import {
  type AttributeOverride,
  type Declaration,
  findRecord,
  recordOf,
  type StyleOverride,
} from '../read/edit-record';
import { XLINK_NAMESPACE } from '../read/elements';

/** Sets an attribute, or removes it if the value is null. */
function setOrRemoveAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (name === 'xlink:href') element.setAttributeNS(XLINK_NAMESPACE, name, value);
  else element.setAttribute(name, value);
}

class Attribute implements AttributeOverride {
  holders = 0;
  before: string | null = null;
  written: string | null = null;
  readonly element: Element;
  readonly name: string;

  constructor(element: Element, name: string) {
    this.element = element;
    this.name = name;
  }

  undo(): void {
    if (this.name === 'd') recordOf(this.element).drawn = undefined;
    const current = this.element.getAttribute(this.name);
    if (current === this.written && current !== this.before) {
      setOrRemoveAttribute(this.element, this.name, this.before);
    }
  }
}

/** The override of an attribute, brought up to date with what the page has set. */
export function attributeOverride(element: Element, name: string): AttributeOverride {
  const overrides = (recordOf(element).attributes ??= new Map<string, AttributeOverride>());
  const override = overrides.get(name) ?? new Attribute(element, name);
  override.before = authoredAttribute(element, name);
  override.written = element.getAttribute(name);
  overrides.set(name, override);
  return override;
}

/** @returns whether the attribute had another value */
export function writeAttribute(override: AttributeOverride, value: string): boolean {
  const { element, name } = override;
  const differs = value !== override.written || value !== element.getAttribute(name);
  if (differs) setOrRemoveAttribute(element, name, value);
  override.written = value;
  return differs;
}

/** Whether the page has written to an attribute that we override. */
export function isOverwritten(element: Element, name: string): boolean {
  const override = findRecord(element)?.attributes?.get(name);
  return !!override?.holders && element.getAttribute(name) !== override.written;
}

/** Sets the whole inline style. A content security policy lets styles in through the object model only. */
export function setStyleText(element: SVGElement, text: string | null): void {
  if (text) element.style.cssText = text;
  // Reading the attribute first also stops Chromium from leaving an empty one behind.
  if (element.getAttribute('style') !== text) setOrRemoveAttribute(element, 'style', text);
}

function setDeclaration(element: SVGElement, name: string, { value, priority }: Declaration): void {
  const before = authoredAttribute(element, 'style');
  element.style.setProperty(name, value, priority);
  recordOf(element).styleText = { before, written: element.getAttribute('style') };
}

function activeStylesOf(element: SVGElement): StyleOverride[] {
  return [...(findRecord(element)?.styles?.values() ?? [])].filter(({ holders }) => holders > 0);
}

function undoStyle(override: StyleOverride): void {
  const { element, name } = override;
  override.lastWrite = undefined;
  setDeclaration(element, name, authoredDeclaration(element, name));
  if (activeStylesOf(element).some((other) => other !== override)) return;

  // The object model has its own way to write a style, so the text is put back as it was.
  const text = authoredAttribute(element, 'style');
  recordOf(element).styleText = undefined;
  if (element.getAttribute('style') !== text) setStyleText(element, text);
}

/** The override of an inline property, brought up to date with what the page has set. */
export function styleOverride(element: SVGElement, name: string): StyleOverride {
  const overrides = (recordOf(element).styles ??= new Map<string, StyleOverride>());
  const before = authoredDeclaration(element, name);
  const written = inlineDeclaration(element, name);
  const override: StyleOverride = overrides.get(name) ?? {
    element,
    name,
    before,
    written,
    holders: 0,
    undo: () => undoStyle(override),
  };
  overrides.set(name, Object.assign(override, { before, written }));
  return override;
}

export function writeStyle(override: StyleOverride, wanted: Declaration): void {
  const { element, name, lastWrite } = override;
  // A browser writes a value in its own way, so the request is remembered with its result.
  const request = `${wanted.value}!${wanted.priority}`;
  const current = inlineDeclaration(element, name).value;
  if (lastWrite?.request === request && lastWrite.result === current) return;
  setDeclaration(element, name, wanted);
  override.written = inlineDeclaration(element, name);
  override.lastWrite = { request, result: override.written.value };
}

/** Changes what an attribute is authored as, under any override that it has. */
export function setAuthoredAttribute(
  element: SVGElement,
  name: string,
  value: string | null,
): void {
  const record = recordOf(element);
  const override = record.attributes?.get(name);
  if (override?.holders && !isOverwritten(element, name)) {
    override.before = value;
  } else if (name === 'style') {
    record.styleText = undefined;
    setStyleText(element, value);
    for (const each of activeStylesOf(element)) {
      each.before = inlineDeclaration(element, each.name);
      setDeclaration(element, each.name, each.written);
    }
  } else {
    setOrRemoveAttribute(element, name, value);
  }
}

/** Sets an inline property for good, on an element that an add-on has made. */
export function setAuthoredProperty(element: SVGElement, name: string, value: string): void {
  element.style.setProperty(name, value);
}

/** Calls `read` while an element's inline style is as authored, but for what is pinned. */
export function withAuthoredStyle(element: SVGElement, read: () => void): void {
  const lifted = activeStylesOf(element).filter(
    ({ name }) => !findRecord(element)?.pinned?.has(name),
  );
  const set = (declarationOf: (override: StyleOverride) => Declaration): void => {
    for (const override of lifted) setDeclaration(element, override.name, declarationOf(override));
    // A transition would go on showing the other value.
    for (const { animation, target } of animationsIn(element)) {
      const property = target === element && Reflect.get(animation, 'transitionProperty');
      if (lifted.some(({ name }) => name === property)) animation.cancel();
    }
  };
  set(({ before }) => before);
  read();
  set(({ written }) => written);
}
