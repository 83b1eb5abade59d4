export { default } from '../optimized.config.mjs';
