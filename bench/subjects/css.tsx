import { SLIDE, type Subject } from '../page/scene.js';
import { Card } from './plain-card.js';

const css = `
  @keyframes enter { from { opacity: 0; transform: translateX(${SLIDE}px) } }
  .card { animation: enter linear both; animation-timeline: view(); animation-range: cover 0% cover 50% }
`;

export const subject: Subject = { Card, css };
