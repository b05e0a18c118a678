import photo from '../photo.jpg';

import { byId, make, makeSVG } from './elements';

import { decode, MOST_MEGABYTES } from './files/decode';
import { parse } from './files/parse';
import { Loader, type Source } from './loader';
import { markTile, tile } from './picker';
import badge from './samples/badge.svg';
import poster from './samples/poster.svg';
import type { Stage } from './stage';

const SAMPLES: Record<string, string> = {
  Poster: poster,
  Badge: badge,
  Photo: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 427"><image href="${photo}" width="640" height="427" preserveAspectRatio="xMidYMid slice"/></svg>`,
};

/** Milliseconds to wait for the next key, since tracing a word holds up the page. */
const TYPING_PAUSE = 150;

/** The tile that keeps the user's last file within reach. */
const OWN = 'Yours';

const [word, color] = ['word', 'color'].map((id) => byId(id, HTMLInputElement));
const font = byId('font', HTMLSelectElement);

/** The ways in for artwork: a sample, a typed word, and a file that is chosen, dropped or pasted. */
export class Sources {
  readonly #loader: Loader;
  readonly #tiles = new Map<string, { source: Source; element: HTMLElement }>();
  /** The tile that is on the stage, or was before a word was typed. */
  #chosen = 'Poster';

  constructor(stage: Stage) {
    this.#loader = new Loader(stage);
    for (const [name, text] of Object.entries(SAMPLES)) {
      const picture = make('img', {
        src: `data:image/svg+xml,${encodeURIComponent(text)}`,
        alt: '',
      });
      this.#addTile(name, picture, { name, read: () => parse(text) });
    }
    for (const field of [word, color, font]) field.addEventListener('input', () => this.#typeset());
    this.#offerFiles();
    void this.#choose(this.#chosen);
  }

  #addTile(label: string, picture: Element, source: Source): void {
    const element = tile('sample', label, label, picture, () => this.#choose(label));
    this.#tiles.get(label)?.element.remove();
    this.#tiles.set(label, { source, element: byId('samples', HTMLElement).appendChild(element) });
  }

  #settleOn(label: string): void {
    this.#chosen = label;
    word.value = '';
    font.disabled = color.disabled = true;
    markTile('sample', label);
  }

  async #choose(label: string): Promise<void> {
    const { source } = this.#tiles.get(label) ?? {};
    this.#settleOn(label);
    if (source) await this.#loader.open(source);
  }

  async #openOwn(source: Source): Promise<void> {
    if (!(await this.#loader.open(source))) return;
    this.#addTile(OWN, make('b', { ariaHidden: 'true' }, 'SVG'), source);
    this.#settleOn(OWN);
  }

  #openFile(file: File): void {
    // The text is kept, since a file cannot be read again once it has changed on the disk.
    let text: string | undefined;
    void this.#openOwn({ name: file.name, read: async () => parse((text ??= await decode(file))) });
  }

  #typeset(): void {
    const name = word.value.trim();
    font.disabled = color.disabled = !name;
    if (!word.value) void this.#choose(this.#chosen);
    if (!name) return;
    const style = {
      'font-family': font.value,
      'font-size': 120,
      'font-weight': 'bold',
      fill: color.value,
    };
    markTile('sample');
    void this.#loader.open(
      { name, read: () => makeSVG('svg', {}, makeSVG('text', style, name)) },
      TYPING_PAUSE,
    );
  }

  /** Opens the file or the markup in a drop or a paste. */
  #receive(data: DataTransfer | null, name: string): void {
    const [file] = data?.files ?? [];
    const text = data?.getData('text/plain') ?? '';
    // Drawing programs copy a picture of pixels along with the markup.
    if (file && !/<svg[\s>]/.test(text)) this.#openFile(file);
    else void this.#openOwn({ name, read: () => parse(text) });
  }

  #offerFiles(): void {
    byId('limit', HTMLElement).textContent = `${MOST_MEGABYTES}\u00a0MB`;
    const chooser = byId('file', HTMLInputElement);
    chooser.addEventListener('change', () => {
      const [file] = chooser.files ?? [];
      if (file) this.#openFile(file);
      // The same file may be chosen again once it is mended.
      chooser.value = '';
    });
    document.addEventListener('paste', (event) => {
      const typing = event.target === word;
      if (typing && !/<svg[\s>][^]*<\/svg>/.test(event.clipboardData?.getData('text/plain') ?? ''))
        return;
      event.preventDefault();
      this.#receive(event.clipboardData, 'pasted text');
    });
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      document.addEventListener(type, (event) => {
        if (event.target === word && !event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        document.body.classList.toggle('dropping', type === 'dragover');
        if (type === 'drop') this.#receive(event.dataTransfer, 'dropped text');
      });
    }
  }
}
