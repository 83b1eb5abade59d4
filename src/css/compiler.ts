import { proxySheet } from './compile/anchors.js';
import { timelineSheet } from './compile/sheet.js';
import type { SheetSource } from './sheet-source.js';

export const compiler: SheetSource = { timelineSheet, proxySheet };
