/** Lower-case names that React, bundlers and promises look for on a component, and that no tag has. */
const NOT_A_TAG = /^(then|name|type|length|prototype|render|compare|async)$/;

/** Gives a component a member for every HTML and SVG tag. Each is made on first use, so no list of tags is shipped. */
export const withTags = <Tags>(make: (tag: string) => object): Tags =>
  new Proxy(make('div') as Record<string | symbol, unknown>, {
    get: (target, name) =>
      typeof name === 'string' &&
      !(name in target) &&
      /^([a-z][a-z\d-]*|fe[A-Z]\w+|\w+(Path|Gradient|Object|Motion|Transform))$/.test(name) &&
      !NOT_A_TAG.test(name)
        ? (target[name] = make(name))
        : target[name],
  }) as Tags;
