'use client';

export { Fade as default } from '../fade';
