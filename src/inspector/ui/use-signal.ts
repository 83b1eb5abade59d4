import { useSyncExternalStore } from 'react';
import type { Signal } from '../signal.js';

/** Renders the component again whenever the signal is sent. */
export const useSignal = ({ subscribe, version }: Signal): number => useSyncExternalStore(subscribe, version);
