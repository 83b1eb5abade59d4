// Runs one of the guide's examples as a page of its own: example.html?0 is the first.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import examples from 'virtual:manual/examples';

async function run(number: number): Promise<void> {
  const { default: App, ...components } = await examples[number]!();
  // The guide has you paste an `App`, and render the other components inside its <main>.
  const page = App ? (
    <App />
  ) : (
    <main style={{ padding: '100vh 2rem' }}>
      {Object.entries(components).map(([name, Component]) => (
        <Component key={name} />
      ))}
    </main>
  );
  createRoot(document.getElementById('root')!).render(<StrictMode>{page}</StrictMode>);
}

run(Number(location.search.slice(1))).catch(() => {
  document.getElementById('cue')!.textContent = 'This example could not be loaded.';
});
