export type { Prepared } from '../dom/prepare';
export { expandAppearance, type ExpandAppearanceOptions } from './expand-appearance';
