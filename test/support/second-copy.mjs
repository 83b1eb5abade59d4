const MARK = '?second-copy';

/**
 * A Vite plugin that serves every module of the main entry once more, as `virtual:second-copy`. That is what a page
 * gets from two versions of the package. React stays shared.
 */
export const secondCopy = () => ({
  name: 'second-copy',
  enforce: 'pre',
  async resolveId(source, importer) {
    const isEntry = source === 'virtual:second-copy';
    if (!isEntry && !(importer?.endsWith(MARK) && source.startsWith('.'))) return;
    const { id } = await this.resolve(isEntry ? 'spark-scroll-react' : source, importer?.replace(MARK, ''));
    return id + MARK;
  },
});
