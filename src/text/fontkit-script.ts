// The entry of warp-fontkit.js.
export { create } from 'fontkit';
