// Checked by `tsc`, never run: the ways in which apps pass our components and their props around.
import { createElement, forwardRef, memo } from 'react';
import type { ComponentProps, ComponentRef, ComponentType, ElementType, ReactNode } from 'react';
import { SparkScroll, sparkScrollFactory } from 'spark-scroll-react';
import { expectTypeOf } from 'vitest';

const Photo = (props: { src: string; alt: string }): ReactNode => <img {...props} />;
const SparkPhoto = sparkScrollFactory(Photo);
const Memoised = memo(SparkScroll.a);
declare const anyTag: ElementType;
declare const heading: 'h1' | 'h2';

type LinkProps = ComponentProps<typeof SparkScroll.a>;
expectTypeOf<LinkProps['href']>().toEqualTypeOf<string | undefined>();
expectTypeOf<LinkProps['component']>().toEqualTypeOf<undefined>();
expectTypeOf<ComponentProps<typeof SparkPhoto>['alt']>().toEqualTypeOf<string>();
expectTypeOf<ComponentRef<typeof SparkScroll.a>>().toEqualTypeOf<HTMLAnchorElement>();

export const Link = forwardRef<HTMLAnchorElement, LinkProps>((props, ref) => (
  <SparkScroll.a {...props} ref={ref} />
));
export const asTypes: [ElementType, ComponentType<LinkProps>] = [SparkScroll.a, SparkScroll.a];

export const uses = [
  <SparkScroll component={Photo} src="a" alt="b" />,
  <SparkScroll component={heading} id="a" />,
  <SparkScroll component={anyTag} anything={1} />,
  <SparkScroll component={undefined} id="a" />,
  <SparkScroll<'a'> component="a" href="/" />,
  <SparkScroll component="a" onClick={(event) => event.currentTarget.href} />,
  <SparkScroll.a onClick={(event) => event.currentTarget.href} callback={(ratio) => ratio.toFixed()} />,
  <SparkPhoto component="a" href="/" />,
  <Memoised href="/" />,
  createElement(SparkScroll.a, { href: '/', timeline: { topTop: { opacity: 1 } } }),
  createElement(SparkPhoto, { src: 'a', alt: 'b' }),
  // @ts-expect-error a button has no href
  <SparkScroll component="button" href="/" />,
];
