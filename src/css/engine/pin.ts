// Only `import()` reaches this module.
export { drivePin } from '../../ready-made/drive-pin.js';
