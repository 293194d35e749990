import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { auth } from "../../lib/auth";
import { PasswordForm, ProfileForm, SignOut } from "./forms";

export default async function AccountPage() {
  const requestHeaders = await headers();
  const session = await auth().api.getSession({ headers: requestHeaders });
  if (!session) redirect("/sign-in");
  const { name, email, image } = session.user;
  return (
    <>
      <h1>Account</h1>
      {image && <img className="avatar" src={image} alt="Your avatar" width={64} height={64} />}
      <p>Signed in as {email}.</p>
      <SignOut />
      <h2>Profile</h2>
      <ProfileForm name={name} image={image ?? null} />
      <h2>Password</h2>
      <PasswordForm />
    </>
  );
}
