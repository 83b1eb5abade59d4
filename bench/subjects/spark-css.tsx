import { SparkScroll } from 'spark-scroll-react/css';
import type { Subject } from '../page/scene.js';
import { sparkSubject } from './spark-card.js';

export const subject: Subject = sparkSubject({ SparkScroll });
