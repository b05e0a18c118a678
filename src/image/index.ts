export type { Prepared } from '../dom/prepare';
export type { Skipped, SkippedCode } from '../dom/read/skipped';
export { meshImages, type MeshImagesOptions } from './mesh-images';
