'use client';

export { SparkInspector } from '../inspector/spark-inspector.js';
export type { SparkInspectorProps } from '../inspector/spark-inspector.js';
