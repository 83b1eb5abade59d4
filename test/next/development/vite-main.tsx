import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import Edited from './app/edited/page';
import Mistakes from './app/mistakes/page';
import Sound from './app/sound/page';

// Under Vite, the same pages are at the same paths.
const Page = { '/sound': Sound, '/mistakes': Mistakes, '/edited': Edited }[location.pathname];

createRoot(document.getElementById('root')!).render(<StrictMode>{Page && <Page />}</StrictMode>);
