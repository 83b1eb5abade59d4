// What the Vite plugin loads into the page under the development server.

export { connectSave } from '../vite/save/client.js';
