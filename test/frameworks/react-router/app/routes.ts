import { index, route } from '@react-router/dev/routes';

export default [
  index('routes/home.tsx'),
  route('other', 'routes/other.tsx'),
  route('tuned', 'routes/tuned.tsx'),
];
