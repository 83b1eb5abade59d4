// A whole page for a lamp that does not exist. Only the files that call a hook are Client Components.
// The Next.js tests build this folder too, and Next.js finds no `.tsx` file behind an import that ends in `.js`.
import type { ReactElement } from 'react';
import './product.css';
import { Cards } from './cards';
import { Curtain } from './curtain';
import { Figures } from './figures';
import { Film } from './film';
import { Gallery } from './gallery';
import { Header } from './header';
import { Hero } from './hero';
import { SmoothScroll } from './smooth-scroll';
import { Story } from './story';
import { SunPath } from './sun-path';

export default function Product(): ReactElement {
  return (
    <div className="sola">
      <title>Sola</title>
      <SmoothScroll />
      <Header />
      <main>
        <Hero />
        <Curtain />
        <Story />
        <Gallery />
        <Film />
        <Cards />
        <Figures />
        <SunPath />
      </main>
    </div>
  );
}
