export interface Recipe {
  /** The name of its file in `recipes/`, and the end of its address. */
  slug: string;
  title: string;
  /** What is between backticks is shown as code. */
  summary: string;
  /** The files of `public/` that it loads. */
  files: string[];
}

const recipe = (title: string, summary: string, files: string[] = []): Recipe => ({
  slug: title.toLowerCase().replaceAll(' ', '-'),
  title,
  summary,
  files,
});

/**
 * To add a recipe, write its file and list it here. The file must run as the `App.tsx` of a new Vite app: it imports
 * only packages, and brings its own styles. The class `room` is for the space that it needs to scroll in there, and
 * `opening` marks a demo that needs none.
 */
export const groups: Record<string, Recipe[]> = {
  'First steps': [
    recipe('Reveal', 'Fade and lift each element as it comes into view.'),
    recipe('Parallax', '`each` gives every layer of a picture a rate of its own.'),
    recipe('SVG drawing', 'Draw a line with its dash offset, and animate attributes with `attr`.'),
    recipe('Percent keys', 'Write keys as shares of a `range`, and reuse the timeline anywhere.'),
    recipe('Once', 'With `once`, what has been revealed stays revealed.'),
    recipe('Markers', '`markers` shows where each key falls, in development builds.'),
  ],
  'A product page': [
    recipe('Hero entrance', '`autoplay` plays a timeline when the page opens.'),
    recipe('Progress bar', 'Fill a bar from `scrollStart` to `scrollEnd`.'),
    recipe('Hiding header', 'It shrinks, leaves on the way down, and returns on the way up.'),
    recipe('Staggered grid', '`stagger` plays each row from left to right, at any width.'),
    recipe('Word reveal', 'Light up a sentence word by word.'),
    recipe('Lit paragraph', 'A paragraph lights up word by word as it passes.'),
    recipe('Masked headline', '`SparkText` raises a headline line by line.'),
    recipe('Gradient headline', 'One gradient runs across words that move.'),
    recipe('Gathering letters', 'Letters come together from `random` places, on a `spring`.'),
    recipe('Streamed message', 'Only the new words of a growing text enter.'),
    recipe('Rippling grid', 'A `stagger` spreads from the centre.'),
    recipe('Counter', '`useScrollValue` turns the scroll into a number that React renders.'),
    recipe('Count up', 'A hook with a `duration` counts up when its number comes into view.'),
    recipe('Stacking cards', 'Sticky cards shrink as the next ones cover them.'),
    recipe('Phone and desktop', 'One timeline takes its values from a media query.'),
  ],
  'Telling a story': [
    recipe('Pinned story', '`SparkPin` holds a scene still. Its step is React state, and buttons go there.'),
    recipe('Sticky figure', 'A figure changes at each step of the text beside it.'),
    recipe('Table of contents', '`useScrollStep` marks the section that you are in.'),
    recipe('Several actors', 'One timeline directs a pinned scene through selectors.'),
    recipe('CMS article', "Reveal markup that you did not render, with `anchor: 'self'`."),
    recipe('Horizontal gallery', 'Scroll down and travel sideways, while each card makes its entrance.'),
    recipe('Flying pictures', 'A grid flies past in depth, each picture at a distance of its own.'),
    recipe('Changing layout', 'With `fit`, a row of pictures scrubs into a grid.'),
    recipe('Tracing beam', 'With `computed`, a beam travels an article of any height.'),
    recipe('Sliding panels', 'Full-screen panels trail the scroll sideways, and snap.'),
    recipe('Video', 'Scrub a `<video>`, one seek at a time.', ['day.webm']),
    recipe('Image sequence', 'Pick a picture by the scroll position.'),
    recipe('Canvas scene', 'Scrub a canvas with a stage from `spark-scroll-react/play`.'),
    recipe('Snap', 'When scrolling stops, `snap` glides to a key.'),
  ],
  'Reacting to the scroll': [
    recipe('Smooth', '`smooth` lets an element catch up in its own time, or on a spring.'),
    recipe('Two-way reveal', 'With `stepped`, a card enters from the side that you come from.'),
    recipe('Velocity skew', 'Text leans with the speed of scrolling, and springs back.'),
    recipe('Marquee', 'An endless line follows the speed and direction of scrolling.'),
    recipe('Live values', '`useScrollProgress` reports ratio, position, direction and velocity.'),
    recipe('Class actions', 'Add and remove classes as keys go by, and leave the rest to CSS.'),
    recipe('Effects', 'Ready-made timelines, for the scroll or for the clock.'),
  ],
  'Other scrollers': [
    recipe('Scroll container', 'Follow any scrolling element, on either `axis`.'),
    recipe('Dialog', 'Reveals in a Radix Dialog follow its own scrolling.'),
    recipe('Virtual list', 'Reveal 10,000 rows that TanStack Virtual places.'),
    recipe('Lenis', 'Timelines, snapping sections and `scrollTo` under a smooth scroller.'),
  ],
  'Making it yours': [
    recipe('Your own components', 'Give any component a timeline, by a factory or a hook.'),
    recipe('Custom action', 'Teach keyframes a new verb.'),
    recipe('Custom formula', 'Name a scroll position of your own.'),
    recipe('Custom animator', 'Keep the measuring and do the drawing yourself.'),
    recipe('Track', 'Get positions as render arguments, with the API of react-track.'),
    recipe('Enhancer', 'Run GSAP animations that survive a re-render.'),
  ],
};

export const recipes: Recipe[] = Object.values(groups).flat();
