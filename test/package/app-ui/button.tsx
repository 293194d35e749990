export const buttonVariants = ({ variant }: { variant?: string }) => `button-${variant}`;
