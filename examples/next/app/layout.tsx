import Link from "next/link";
import type { ReactNode } from "react";
import "schemaform/styles.css";
import "./page.css";

export const metadata = { title: "schemaform with Next.js" };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Contact</Link>
          <Link href="/posts">Posts</Link>
          <Link href="/register">Register</Link>
          <Link href="/sign-in">Sign in</Link>
          <Link href="/account">Account</Link>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}
