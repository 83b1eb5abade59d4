import type { ReactElement } from 'react';
import '../styles/landing.css';
import { Features } from './features.js';
import { Formulas } from './formulas.js';
import { Hero } from './hero.js';
import { Statement } from './statement.js';
import { Sunrise } from './sunrise.js';

export function Landing(): ReactElement {
  return (
    <>
      <Hero />
      <Sunrise />
      <Statement />
      <Formulas />
      <Features />
    </>
  );
}
