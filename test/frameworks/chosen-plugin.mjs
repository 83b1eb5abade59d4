import { sparkScroll } from 'spark-scroll-react/vite';

const choice = process.env.SPARK_PLUGIN ?? 'on';

export const chosenPlugin = choice !== 'off' && sparkScroll({ strict: choice === 'strict' });
