import { showControls } from './controls';
import { download } from './download';
import { byId } from './elements';
import { warpAt } from './motion';
import { complain } from './notice';
import { markTile, showPicker, TOOLS } from './picker';
import { Sources } from './sources';
import { Stage } from './stage';
import { settingOf, type Setting } from './tools/setting';
import type { Tool } from './tools/tool';

const first = settingOf(TOOLS.find(({ id }) => id === 'mesh') ?? TOOLS[0]);
const stage = new Stage(first);

/** How the user left each tool. */
const settings = new Map<Tool, Setting>();

function use(setting: Setting): void {
  stage.set(setting);
  markTile('tool', stage.setting.tool.id);
  showControls(stage.setting, ({ key, resets }, value) => {
    const values = { ...stage.setting.values, [key]: value };
    stage.set(resets ? settingOf(stage.setting.tool, values) : { ...stage.setting, values });
  });
}

showPicker((tool) => {
  settings.set(stage.setting.tool, stage.setting);
  use(settings.get(tool) ?? settingOf(tool));
});
use(first);
new Sources(stage);

const play = byId('play', HTMLButtonElement);
play.addEventListener('click', () => {
  const playing = play.classList.toggle('playing');
  play.textContent = playing ? 'Stop' : 'Animate';
  stage.play(playing);
});

byId('add', HTMLButtonElement).addEventListener('click', () => stage.addHandle());
byId('reset', HTMLButtonElement).addEventListener('click', () =>
  use(settingOf(stage.setting.tool)),
);

byId('download', HTMLButtonElement).addEventListener('click', () => {
  try {
    const { artwork, setting } = stage;
    if (artwork) download(artwork, warpAt(setting, artwork.box, 0));
  } catch (error) {
    complain('Could not make the file', error);
  }
});
