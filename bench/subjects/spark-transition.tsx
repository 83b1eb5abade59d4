import { createSpark } from 'spark-scroll-react';
import type { Subject } from '../page/scene.js';
import { sparkSubject } from './spark-card.js';

export const subject: Subject = { ...sparkSubject(createSpark()), css: '.card { transition: all 150ms }' };
