export { Fade as default } from '../fade';
