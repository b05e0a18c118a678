export * from './index';
export { default } from './index';
export * from './appearance/index';
export * from './element/index';
export * from './handles/index';
export * from './image/index';
export * from './text/index';
export { prepare, type PrepareOptions } from './prepare';
