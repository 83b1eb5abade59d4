import type { Subject } from '../page/scene.js';
import { Card } from './plain-card.js';

export const subject: Subject = { Card, still: true };
