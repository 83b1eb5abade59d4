'use client';

import { createSparkText } from '../react/spark-text.js';
import type { Spark } from '../react/types.js';
import { readyMadeConfig } from '../ready-made/config.js';

/** Splits its text into words, letters or lines, and gives each the timeline. */
export const SparkText: Spark['SparkText'] = createSparkText(readyMadeConfig);
