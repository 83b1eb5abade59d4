/**
 * A Vite plugin that serves every module of the main entry once more for each `virtual:NAME-copy`. That is what a page
 * gets from two versions of the package. React stays shared.
 */
export const secondCopy = () => ({
  name: 'second-copy',
  enforce: 'pre',
  async resolveId(source, importer) {
    const asked = /^virtual:(\w+-copy)$/.exec(source)?.[1];
    const name = asked ?? (source.startsWith('.') ? /\?(\w+-copy)$/.exec(importer ?? '')?.[1] : undefined);
    if (!name) return;
    const { id } = await this.resolve(
      asked ? 'spark-scroll-react' : source,
      importer?.replace(`?${name}`, ''),
    );
    return `${id}?${name}`;
  },
});
