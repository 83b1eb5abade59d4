import type { ReactElement } from 'react';
import { Features } from './features.js';
import { Formulas } from './formulas.js';
import { Hero } from './hero.js';
import { Install } from './install.js';
import { Statement } from './statement.js';
import { Sunrise } from './sunrise.js';

export function Landing(): ReactElement {
  return (
    <>
      <Hero />
      <Install />
      <Sunrise />
      <Statement />
      <Formulas />
      <Features />
    </>
  );
}
