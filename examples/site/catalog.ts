export interface Recipe {
  /** The name of its file in `recipes/`, and the end of its address. */
  slug: string;
  title: string;
  /** What is between backticks is shown as code. */
  summary: string;
}

const recipe = (title: string, summary: string): Recipe => ({
  slug: title.toLowerCase().replaceAll(' ', '-'),
  title,
  summary,
});

export const groups: Record<string, Recipe[]> = {
  'First steps': [
    recipe('Reveal', 'Fade and lift each element as it comes into view.'),
    recipe('Parallax', 'Layers share one `SparkProxy` and move at rates of their own.'),
    recipe('Progress bar', 'Fill a bar while an article goes by.'),
    recipe('SVG drawing', 'Draw a line with its dash offset, and animate attributes with `attr`.'),
    recipe('Scroll container', 'Follow any scrolling element, on either `axis`.'),
    recipe('Percent keys', 'Write keys as shares of a `range`, and reuse the timeline anywhere.'),
  ],
  'Telling a story': [
    recipe('Pinned story', '`SparkPin` holds a scene still while the scroll plays it.'),
    recipe('Horizontal gallery', 'Scroll down, travel sideways.'),
    recipe('Smooth', '`smooth` lets an element take its time to catch up.'),
    recipe('Once', 'With `once`, what has been revealed stays revealed.'),
    recipe('Staggered reveal', '`duration` plays a timeline by the clock, and `delay` staggers it.'),
    recipe('Snap', 'When scrolling stops, `snap` glides to the nearest key.'),
  ],
  'Reacting to the scroll': [
    recipe('Class actions', 'Add and remove classes as keys go by, and leave the rest to CSS.'),
    recipe('Live values', '`onUpdate` reports ratio, position, direction and velocity.'),
    recipe('Markers', '`markers` shows where each key falls, in development builds.'),
    recipe('Canvas scene', 'Scrub a canvas with a stage from `spark-scroll-react/play`.'),
    recipe('Effects', 'Ready-made timelines, for the scroll or for the clock.'),
  ],
  'Making it yours': [
    recipe('Custom action', 'Teach keyframes a new verb.'),
    recipe('Custom formula', 'Name a scroll position of your own.'),
    recipe('Custom animator', 'Keep the measuring and do the drawing yourself.'),
    recipe('Track', 'Get positions as render arguments, with the API of react-track.'),
    recipe('Enhancer', 'Run GSAP animations that survive a re-render.'),
  ],
};

export const recipes: Recipe[] = Object.values(groups).flat();
