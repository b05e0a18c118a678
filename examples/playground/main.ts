// The playground's state is one spec, which `workbench.ts` owns. `stage.ts` draws it and edits it by
// handles, `controls.ts` edits it by sliders, `code/` writes it as a page, and `link.ts` as an
// address. `sources.ts` brings the artwork. This file connects them to each other and to the buttons.

import { fromSpec } from 'warpline';
import { Address } from './address';
import { DEFAULT_SAMPLE } from './artwork-choice';
import { download } from './download';
import { byId } from './elements';
import { readLink, type Link } from './link';
import { complain } from './notice';
import { showPicker } from './picker';
import { Sources } from './sources';
import { DEFAULT_SPEC } from './tools/catalog';
import { listenForUndo } from './undo-buttons';
import { Workbench } from './workbench';

const workbench: Workbench = new Workbench(() => address.update());
const { stage } = workbench;
const sources: Sources = new Sources(stage, () => address.update());
const address = new Address(() => ({ spec: workbench.spec, artwork: sources.choice }), followLink);

function linkIn(hash: string): Link {
  return hash ? readLink(hash) : { spec: DEFAULT_SPEC };
}

function refuseLink(error: unknown): void {
  complain('Could not open this link', error);
}

/** Opens a link while the page is in use. If that fails, the work stays. */
async function followLink(hash: string): Promise<void> {
  try {
    const { spec, artwork } = linkIn(hash);
    workbench.use(spec);
    if (artwork) await sources.open(artwork);
  } catch (error) {
    refuseLink(error);
  }
}

async function start({ spec, artwork = { sample: DEFAULT_SAMPLE } }: Link): Promise<void> {
  workbench.start(spec);
  await sources.open(artwork).catch(refuseLink);
}

showPicker((tool) => workbench.pick(tool));
listenForUndo((direction) => workbench.move(direction));
byId('add', HTMLButtonElement).addEventListener('click', () => stage.addPin());
byId('reset', HTMLButtonElement).addEventListener('click', () => workbench.reset());

const play = byId('play', HTMLButtonElement);
play.addEventListener('click', () => {
  const playing = play.classList.toggle('playing');
  play.textContent = playing ? 'Stop' : 'Animate';
  stage.play(playing);
});

byId('download', HTMLButtonElement).addEventListener('click', () => {
  try {
    const { artwork } = stage;
    if (artwork) download(artwork, fromSpec(workbench.spec, artwork.box));
  } catch (error) {
    complain('Could not make the file', error);
  }
});

try {
  void start(linkIn(location.hash));
} catch (error) {
  // The notice comes last, since opening an artwork clears it.
  void start({ spec: DEFAULT_SPEC }).then(() => refuseLink(error));
}
