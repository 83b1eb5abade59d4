export { subject } from '../subjects/parallax.js';
