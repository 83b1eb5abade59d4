// Only `import()` reaches this module.
export { drivePin } from '../../entries/drive-pin.js';
