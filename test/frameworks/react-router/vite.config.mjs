import { reactRouter } from '@react-router/dev/vite';
import { chosenPlugin } from '../chosen-plugin.mjs';

export default {
  plugins: [reactRouter(), chosenPlugin],
  // React Router has Vite scan no route. A package that is found late breaks the first page, with two copies of React.
  optimizeDeps: { entries: ['app/**/*.tsx'] },
};
