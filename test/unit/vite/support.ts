import { parseAst } from 'vite';
import { readModule } from '../../../src/vite/source/module.js';

/** What a plugin's hooks get as `this`. */
export const HOSTS = {
  'Vite 8': { meta: { rolldownVersion: '1' }, parse: parseAst },
  'Vite 6 and 7': { meta: {}, parse: parseAst },
};

export const read = async (host, code: string, file = 'app.tsx') => (await readModule(host, code, file))!;
