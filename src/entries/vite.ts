export { sparkScroll } from '../vite/plugin.js';

export type { SparkScrollPluginOptions } from '../vite/plugin.js';
