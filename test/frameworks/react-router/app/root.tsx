import { Link, Outlet, Scripts, ScrollRestoration } from 'react-router';

export default function Root() {
  return (
    <html lang="en">
      <head>
        <title>React Router</title>
        <link rel="icon" href="data:," />
      </head>
      <body style={{ margin: 0, height: 4800 }}>
        <nav style={{ position: 'fixed', right: 0, zIndex: 1 }}>
          <Link to="/other">Other</Link>
        </nav>
        <Outlet />
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  );
}
