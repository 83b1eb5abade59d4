import Link from 'next/link';
import Home from '../page';

/** The home page with a link. That page has none, so that our script shares its file with no other. */
export default function Linked() {
  return (
    <>
      <nav>
        <Link href="/other" prefetch={false}>
          Other
        </Link>
      </nav>
      <Home />
    </>
  );
}
