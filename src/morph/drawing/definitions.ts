import { IdResolver } from '../../dom/read/references';
import { createSvgElement, generateId } from '../../dom/write/elements';

/** The definitions that the copies in one host refer to. Two that are the same get one id. */
export class Definitions {
  readonly element: SVGElement;
  readonly #host: SVGElement;
  readonly #ids = new IdResolver();
  readonly #idByMarkup = new Map<string, string>();

  constructor(host: SVGElement) {
    this.#host = host;
    this.element = createSvgElement(host, 'defs');
  }

  /** Adds a definition that will change, and gives its id. */
  add(definition: SVGElement): string {
    definition.id = generateId(this.#ids, this.#host);
    this.element.append(definition);
    return definition.id;
  }

  /** Adds a definition that stays as it is, unless there is one like it. */
  share(definition: SVGElement): string {
    const markup = definition.outerHTML;
    const id = this.#idByMarkup.get(markup) ?? this.add(definition);
    this.#idByMarkup.set(markup, id);
    return id;
  }
}
