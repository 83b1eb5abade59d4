type Store = 'localStorage' | 'sessionStorage';

/** A browser may block storage, and the site works without it. */
export function recall(store: Store, key: string): string | null {
  try {
    return window[store].getItem(key);
  } catch {
    return null;
  }
}

export function keep(store: Store, key: string, value: string): void {
  try {
    window[store].setItem(key, value);
  } catch {
    // Blocked or full.
  }
}
