/** Runs once as the server starts: a wrong environment stops it here, and the database gets its tables. */
export async function register() {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const { getMigrations } = await import("better-auth/db/migration");
  const { authOptions } = await import("./lib/auth");
  await (await getMigrations(authOptions())).runMigrations();
}
