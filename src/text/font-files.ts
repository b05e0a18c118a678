// All that reads font files, fontkit and bidi-js included. It is a bundle of its own, loaded when it is needed.
export { loadFaces } from './faces';
export { setParagraph } from './paragraph';
