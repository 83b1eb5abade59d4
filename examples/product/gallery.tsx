import type { ReactElement } from 'react';
import { SparkPin, SparkScroll } from 'spark-scroll-react';
import { Lamp } from './lamp';

const FINISHES = { Ember: '#bd3510', Moss: '#25604f', Cobalt: '#2b4a8b', Plum: '#66305a', Ink: '#181430' };

/** On a phone the pin is off, and leaves a plain list. The arrow keys choose a finish, and the row follows the focus. */
export const Gallery = (): ReactElement => (
  <SparkPin id="finishes" slide media="(min-width: 48rem)" role="radiogroup" aria-label="Finish">
    <div className="sola-panel">
      <p className="sola-label">Choose yours</p>
      <h2>
        Five finishes, <em>one light.</em>
      </h2>
    </div>
    {Object.entries(FINISHES).map(([name, background], index) => (
      <div key={name} className="sola-panel">
        <SparkScroll.label
          style={{ background }}
          spark={{ axis: 'x' }}
          timeline={{ '& .sola-globe': { startEnd: { color: '#4a2145' }, endEnd: 'own' } }}
        >
          <Lamp />
          <span>
            {name} <input type="radio" name="finish" defaultChecked={index === 0} />
          </span>
        </SparkScroll.label>
      </div>
    ))}
  </SparkPin>
);
