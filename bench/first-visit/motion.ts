export { subject } from '../subjects/motion.js';
