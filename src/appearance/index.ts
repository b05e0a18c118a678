export type { Prepared } from '../dom/prepare';
export type { Skipped, SkippedCode } from '../dom/read/skipped';
export { expandAppearance, type ExpandAppearanceOptions } from './expand-appearance';
