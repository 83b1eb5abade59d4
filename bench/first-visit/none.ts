export { subject } from '../subjects/none.js';
