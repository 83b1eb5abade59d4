/** What an offset can be given in. */
export type Unit = 'px' | '%' | 'vh' | 'vw' | 'rem' | 'svh' | 'lvh' | 'dvh';
