export type { Prepared } from '../dom/prepare';
export { meshImages, type MeshImagesOptions } from './mesh-images';
