export const CSS_ENTRY = 'spark-scroll-react/css';

/** The components that need a sheet for their props. A pin's sheet needs no compiler. */
export const COMPILING = ['SparkScroll', 'SparkText', 'SparkProxy'];
