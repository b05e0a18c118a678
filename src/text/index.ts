export type { Prepared } from '../dom/prepare';
export type { Skipped, SkippedCode } from '../dom/read/skipped';
export type { FontOption } from './font-files/faces';
export type { FontSource } from './font-files/font-file';
export { outlineText, type OutlineTextOptions } from './outline-text';
export { textToPath } from './text-to-path';
export type { TextToPathOptions } from './text-to-path-options';
