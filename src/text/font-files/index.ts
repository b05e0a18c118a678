// All that reads font files. It is a bundle of its own, which is loaded when it is needed.
//
// `font-file` fetches and unpacks a file, and `harfbuzz` shapes and draws with it. `items` cuts a line
// by direction and script, and `shape-text` makes clusters with a list of fonts. On these stand
// `paragraph`, for `textToPath`, and `faces`, for `outlineText`.
export { loadFaces } from './faces';
export { setParagraph } from './paragraph';
