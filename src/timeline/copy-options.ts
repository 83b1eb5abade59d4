/** Copies options without reading them. A getter that throws then does so where it can be reported, and not in a render. */
export function copyOptions<Options extends object>(
  options: Options | undefined,
  leftOut: string[] = [],
): Options {
  const copy = {};
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(options ?? {})))
    if (!leftOut.includes(name)) Object.defineProperty(copy, name, descriptor);
  return copy as Options;
}
