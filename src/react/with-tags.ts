/** Lower-case names that React, bundlers and promises look for on a component, and that no tag has. */
const NOT_A_TAG = /^(then|name|type|length|prototype|render|compare|async)$/;

const isTag = (name: string | symbol): name is string =>
  typeof name === 'string' &&
  /^([a-z][a-z\d-]*|fe[A-Z]\w+|\w+(Path|Gradient|Object|Motion|Transform))$/.test(name) &&
  !NOT_A_TAG.test(name);

/** Gives a component a member for every HTML and SVG tag. Each is made on first use, so no list of tags is shipped. */
export function withTags<Tags>(make: (tag: string) => object): Tags {
  const component = make('div') as Record<string | symbol, unknown>;
  const having = (name: string | symbol): object => {
    if (!(name in component) && isTag(name)) component[name] = make(name);
    return component;
  };
  return new Proxy(component, {
    get: (_, name) => Reflect.get(having(name), name) as unknown,
    has: (_, name) => name in having(name),
    getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(having(name), name),
  }) as Tags;
}
