export { subject } from '../subjects/css.js';
