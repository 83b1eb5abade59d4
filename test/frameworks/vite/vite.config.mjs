// By its path, since the folder above has older versions of this and of Vite, for Astro.
import react from '../../../node_modules/@vitejs/plugin-react/dist/index.js';
import { chosenPlugin } from '../chosen-plugin.mjs';

export default {
  plugins: [react(), chosenPlugin],
  cacheDir: 'node_modules/.vite',
  build: { sourcemap: true },
};
