import type { ComponentProps, ReactNode } from "react";

const PATHS = {
  check: "M3.5 8.5l3 3 6-7",
  chevron: "M4 6l4 4 4-4",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  plus: "M8 3v10M3 8h10",
  cross: "M4 4l8 8M12 4l-8 8",
  trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9",
  eye: "M1.5 8Q4 3.5 8 3.5T14.5 8Q12 12.5 8 12.5T1.5 8M6.25 8a1.75 1.75 0 103.5 0 1.75 1.75 0 10-3.5 0",
  eyeShut: "M1.5 6.5Q4 10.5 8 10.5t6.5-4M8 10.5V13M4 9.2l-1.5 2M12 9.2l1.5 2",
  upload: "M8 10.5v-8M5 5.5l3-3 3 3M2.5 10.5v3h11v-3",
  copy: "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
  grip: "M6 4h.01M10 4h.01M6 8h.01M10 8h.01M6 12h.01M10 12h.01",
  info: "M8 7.5V11M8 5h.01M1.75 8a6.25 6.25 0 1012.5 0 6.25 6.25 0 10-12.5 0",
  warning: "M8 6.5V9M8 11.25h.01M8 2L1.5 13.5h13z",
  calendar: "M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v3M10.5 2v3",
  spinner: "M14 8a6 6 0 11-6-6",
};

/** A 16px picture beside, or in place of, words that say the same. */
export function Icon({ name, ...props }: { name: keyof typeof PATHS } & ComponentProps<"svg">): ReactNode {
  return (
    <svg
      aria-hidden
      width={16}
      height={16}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.5}
      strokeLinecap="round"
      strokeLinejoin="round"
      {...props}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
