import photo from '../photo.jpg';
import { bindArtwork } from './artwork';
import { byId, make, makeSVG } from './elements';
import { clean } from './files/clean';
import { decode, MOST_MEGABYTES } from './files/decode';
import { parse } from './files/parse';
import { complain, tell } from './notice';
import { markTile, tile } from './picker';
import badge from './samples/badge.svg';
import poster from './samples/poster.svg';
import type { Stage } from './stage';

const SAMPLES: Record<string, string> = {
  Poster: poster,
  Badge: badge,
  Photo: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 427"><image href="${photo}" width="640" height="427" preserveAspectRatio="xMidYMid slice"/></svg>`,
};

/** More reasons than these would hide the artwork. */
const MOST_REASONS = 3;

/** The ways in for artwork: a sample, a typed word, and a file that is chosen, dropped or pasted. */
export class Sources {
  readonly #stage: Stage;
  /** Counts the attempts, so that a slow one does not overtake a later one. */
  #latest = 0;
  /** The sample that is on the stage, if it is one. */
  #sample?: string;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#offerSamples();
    this.#offerWord();
    this.#offerFiles();
    this.#openSample('Poster');
  }

  /** Puts a drawing on the stage. If anything fails, what is there stays. */
  async #open(
    name: string,
    read: () => Element | Promise<Element>,
    sample?: string,
  ): Promise<void> {
    const { element } = this.#stage;
    const attempt = ++this.#latest;
    element.ariaBusy = 'true';
    try {
      const { svg, losses } = clean(await read());
      const artwork = await bindArtwork(name, svg, element);
      if (attempt !== this.#latest) {
        artwork.frame.remove();
        return;
      }
      tell(
        ...(losses.length ? [`Left out: ${losses.join(', ')}.`] : []),
        ...artwork.reasons.slice(0, MOST_REASONS).map((reason) => `Not bent in full: ${reason}.`),
      );
      this.#stage.show(artwork);
      this.#sample = sample;
    } catch (error) {
      if (attempt !== this.#latest) return;
      complain(`Could not open “${name}”`, error);
    }
    element.ariaBusy = 'false';
    markTile('sample', this.#sample);
  }

  #openSample(name: string): void {
    void this.#open(name, () => parse(SAMPLES[name]), name);
  }

  #openFile(file: File): void {
    void this.#open(file.name, async () => parse(await decode(file)));
  }

  #offerSamples(): void {
    for (const [name, text] of Object.entries(SAMPLES)) {
      const picture = make('img', {
        src: `data:image/svg+xml,${encodeURIComponent(text)}`,
        alt: '',
      });
      byId('samples', HTMLElement).append(
        tile('sample', name, name, picture, () => this.#openSample(name)),
      );
    }
  }

  #offerWord(): void {
    const [word, color] = ['word', 'color'].map((id) => byId(id, HTMLInputElement));
    const font = byId('font', HTMLSelectElement);
    const typeset = (): void => {
      const words = word.value.trim();
      const style = {
        'font-family': font.value,
        'font-size': 120,
        'font-weight': 'bold',
        fill: color.value,
      };
      if (words) void this.#open(words, () => makeSVG('svg', {}, makeSVG('text', style, words)));
    };
    word.addEventListener('input', typeset);
    for (const field of [color, font]) {
      field.addEventListener('input', () => {
        word.value ||= 'Warpline';
        typeset();
      });
    }
  }

  /** Opens the file or the markup in a drop or a paste. */
  #receive(data: DataTransfer | null, name: string): void {
    const [file] = data?.files ?? [];
    const text = data?.getData('text/plain') ?? '';
    // Drawing programs copy a picture of pixels along with the markup.
    if (file && !/<svg[\s>]/.test(text)) this.#openFile(file);
    else void this.#open(name, () => parse(text));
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
      const typing = event.target === byId('word', HTMLInputElement);
      if (typing && !/<svg[\s>][^]*<\/svg>/.test(event.clipboardData?.getData('text/plain') ?? ''))
        return;
      event.preventDefault();
      this.#receive(event.clipboardData, 'pasted text');
    });
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      document.addEventListener(type, (event) => {
        event.preventDefault();
        document.body.classList.toggle('dropping', type === 'dragover');
        if (type === 'drop') this.#receive(event.dataTransfer, 'dropped text');
      });
    }
  }
}
