/**
 * An empty array that GSAP leaves out of a list such as `[found, notFound]`. It takes a plain one there for an object
 * to animate: it throws on it, and if that comes first, treats the list's elements as plain objects from then on.
 *
 * GSAP's test for a nested list is `list.length - 1 in list`, and then whether `list[0]` is an object. This array
 * passes that test. To any other reader, `list[0]` is undefined.
 */
export function emptyList<Item>(): Item[] {
  let isBeingTested = false;
  return new Proxy<Item[]>([], {
    has(list, key) {
      isBeingTested = key === '-1';
      return isBeingTested || key in list;
    },
    get(list, key) {
      const value: unknown = isBeingTested && key === '0' ? {} : Reflect.get(list, key);
      isBeingTested = false;
      return value;
    },
  });
}
