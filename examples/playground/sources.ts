import photo from '../photo.jpg';
import {
  DEFAULT_SAMPLE,
  FONTS,
  isSampleName,
  MAX_WORD_LENGTH,
  type ArtworkChoice,
  type SampleName,
} from './artwork-choice';
import { byId, make, makeSVG } from './elements';
import { decode, MOST_MEGABYTES } from './files/decode';
import { parse } from './files/parse';
import { Loader, type Source } from './loader';
import { markTile, tile } from './picker';
import badge from './samples/badge.svg';
import poster from './samples/poster.svg';
import type { Stage } from './stage';

const SAMPLES: Record<SampleName, string> = {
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
  #chosen: string = DEFAULT_SAMPLE;
  readonly #onChange: () => void;

  /** `onChange` is told when the user has changed the `choice`. */
  constructor(stage: Stage, onChange: () => void) {
    this.#onChange = onChange;
    this.#loader = new Loader(stage);
    for (const [name, text] of Object.entries(SAMPLES)) {
      const picture = make('img', {
        src: `data:image/svg+xml,${encodeURIComponent(text)}`,
        alt: '',
      });
      this.#addTile(name, picture, { name, read: () => parse(text) });
    }
    word.maxLength = MAX_WORD_LENGTH;
    font.append(...Object.keys(FONTS).map((name) => make('option', {}, name)));
    for (const field of [word, color, font]) {
      field.addEventListener('input', () => {
        void this.#typeset();
        onChange();
      });
    }
    this.#offerFiles();
  }

  /** The artwork as a link can name it. The user's own file has no such name. */
  get choice(): ArtworkChoice | undefined {
    const text = word.value.trim();
    if (text) return { word: text, font: font.value, color: color.value };
    return isSampleName(this.#chosen) ? { sample: this.#chosen } : undefined;
  }

  /** Opens what a link names. If a word cannot be drawn, this opens the last tile and then throws. */
  async open(choice: ArtworkChoice): Promise<void> {
    if ('sample' in choice) return this.#choose(choice.sample);
    word.value = choice.word;
    font.value = choice.font;
    color.value = choice.color;
    if ((await this.#typeset()) || this.#loader.isBusy) return;
    await this.#choose(this.#chosen);
    throw new Error('its word draws nothing');
  }

  #addTile(label: string, picture: Element, source: Source): void {
    const element = tile('sample', label, label, picture, () => {
      void this.#choose(label);
      this.#onChange();
    });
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
    this.#onChange();
  }

  #openFile(file: File): void {
    // The text is kept, since a file cannot be read again once it has changed on the disk.
    let text: string | undefined;
    void this.#openOwn({ name: file.name, read: async () => parse((text ??= await decode(file))) });
  }

  /** Resolves to whether the word is on the stage. */
  async #typeset(): Promise<boolean> {
    const name = word.value.trim();
    font.disabled = color.disabled = !name;
    if (!word.value) void this.#choose(this.#chosen);
    if (!name) return false;
    const style = {
      'font-family': FONTS[font.value],
      'font-size': 120,
      'font-weight': 'bold',
      fill: color.value,
    };
    markTile('sample');
    return this.#loader.open(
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
