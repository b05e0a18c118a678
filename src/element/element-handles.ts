import { emptyExtent, toBox } from '../curve/extent';
import { applyMatrix, invert } from '../curve/matrix';
import type { ClientPoint } from '../dom/screen';
import { Editor, type EditTarget } from '../handles/editor';
import type { Specs } from '../transformers/specs/spec-types';
import type { Composition } from './composition';
import type { Stage } from './stage';

/** Gets each spec that the user makes with the handles, or the old attribute if a drag is cancelled. */
export type EditListener = (spec: Specs | string | null, type: 'input' | 'change') => void;

/** The handles of an editable element. */
export class ElementHandles {
  /** Whether the user holds one now. */
  isHeld = false;
  readonly #stage: Stage;
  readonly #composition: Composition;
  readonly #onEdit: EditListener;
  readonly #onRelease: () => void;
  #editor: Editor | undefined;
  #shown: Specs | undefined;

  constructor(stage: Stage, composition: Composition, onEdit: EditListener, onRelease: () => void) {
    this.#stage = stage;
    this.#composition = composition;
    this.#onEdit = onEdit;
    this.#onRelease = onRelease;
  }

  /** Shows the handles of a spec where the picture is now, or none. */
  show(spec: Specs | undefined): void {
    if (!spec) this.destroy();
    else if (!this.#editor) this.#editor = this.#createEditor(spec);
    else if (spec !== this.#shown) this.#editor.setSpec(spec);
    else this.#editor.layOut();
    this.#shown = spec;
  }

  destroy(): void {
    if (!this.#editor) return;
    this.#editor.destroy();
    this.#editor = undefined;
    this.isHeld = false;
    this.#stage.host.removeEventListener('dblclick', this.#addPin);
  }

  #fromClient({ clientX, clientY }: ClientPoint): number[] {
    return applyMatrix(invert(this.#composition.toClient), [clientX, clientY]);
  }

  readonly #addPin = (event: MouseEvent): void => this.#editor?.addPin(this.#fromClient(event));

  #createEditor(spec: Specs): Editor {
    const target: EditTarget = {
      element: this.#stage.handles,
      bounds: () => this.#composition.box ?? toBox(emptyExtent()),
      // The element draws when its `spec` changes, with its clock and its amount.
      deform() {},
      fromClient: (point) => this.#fromClient(point),
    };
    const editor = new Editor(target, spec, {
      onInput: (edited) => this.#onEdit(edited, 'input'),
      onChange: (edited) => this.#onEdit(edited, 'change'),
    });
    let attribute: string | null = null;
    editor.onCancel = () => this.#onEdit(attribute, 'input');
    editor.onHold = (isHeld) => {
      if (!this.isHeld) attribute = this.#stage.host.getAttribute('spec');
      this.isHeld = isHeld;
      if (!isHeld) this.#onRelease();
    };
    this.#stage.host.addEventListener('dblclick', this.#addPin);
    return editor;
  }
}
