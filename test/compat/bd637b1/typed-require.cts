// Compiled, never run. Under `require`, the module is the class and a namespace of types at once.
import Warp = require('warpline');
import ScriptWarp = require('warpline/dist/warp.js');
import path = require('warpline/path');

const options: Warp.WarpOptions = { curveType: 'c' };
const warp: Warp = new ScriptWarp('#flag', options);
const box: Warp.Box = warp.bounds();
const shape: path.Path = path.rect(box);

export = Warp.warpPath(shape, Warp.preset('arc', box));
