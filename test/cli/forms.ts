const GALLERY = import.meta.glob("../../stories/examples/*.tsx");

/**
 * Each schema, where it is exported, and what a user does to fill it in: a label and its text, option or state, or a
 * button to press. A number after the text picks among namesakes.
 */
export const FORMS = {
  account: [
    "account",
    "account",
    [
      ["Title", "A"],
      ["Slug", "a-1"],
      ["Plan", "Team"],
      ["Mentions", true],
      ["API key", "0123456789abcdef"],
    ],
  ],
  booking: [
    "booking",
    "booking",
    [
      ["Arrival", "2030-03-01"],
      ["Departure", "2030-03-04"],
      ["Room", "Suite"],
      ["Guests", "2"],
    ],
  ],
  checkout: [
    "checkout",
    "checkout",
    [
      ["Name", "A"],
      ["Email", "a@example.com"],
      ["Street", "S"],
      ["City", "C"],
      ["Postal code", "0150"],
      ["Method", "Card"],
      ["CVC", "1"],
      ["Method", "Invoice"],
    ],
  ],
  company: [
    "company-profile",
    "company",
    [
      ["Company name", "A"],
      ["Street", "S"],
      ["City", "C"],
      ["Postal code", "1"],
      ["Country", "Norway"],
      "Add shipping address",
      ["City", "X", 1],
      "Remove shipping address",
      ["Skill 1", "a"],
      "Add skill",
      ["Skill 2", "b"],
      "Add skill",
      ["Skill 3", "c"],
      "Remove skill 2",
    ],
  ],
  contact: [
    "contact",
    "contact",
    [
      ["Full name", "Ada"],
      ["Email", "a@example.com"],
      ["Phone", "1"],
      ["Phone", ""],
      ["Topic", "Sales"],
      ["Message", "Hello, hello."],
    ],
  ],
  dialog: [
    "edit-dialog",
    "project",
    [
      ["Title", "A"],
      ["Visibility", "Team"],
    ],
  ],
  user: [
    "edit-user",
    "user",
    [
      ["Email", "a@example.com"],
      ["Role", "Admin"],
      ["Banned", true],
      ["Reason", "Spam"],
      ["Ban ends", "2030-03-01T09:30"],
    ],
  ],
  expense: [
    "in-mui",
    "expense",
    [
      ["Merchant", "A"],
      ["Amount", "1.50"],
      ["Paid on", "2030-03-01"],
      ["Category", "Meals"],
    ],
  ],
  invoice: [
    "invoice",
    "invoice",
    [
      ["Client", "A"],
      ["Due", "2030-03-01"],
      ["Item", "I"],
      ["Price", "0"],
      ["Amount", "0"],
      ["Tax rate", ".2"],
      ["Total", "3"],
    ],
  ],
  liveOrder: ["live-order", "schema", [["Customer", "Al"], "Add line", ["Product", "P"], ["Quantity", "2"]]],
  notifications: [
    "notifications",
    "notifications",
    [
      ["Channel", "Email"],
      ["Address", "x"],
      ["Channel", "Push notification"],
      ["Desktop", true],
      ["Phone", true],
    ],
  ],
  order: [
    "order",
    "order",
    [
      ["Customer", "A"],
      ["Deliver by", "2030-03-01"],
      ["Product", "P"],
      ["Quantity", ""],
      ["Price", "2"],
    ],
  ],
  settings: [
    "settings",
    "settings",
    [
      ["Title", "A"],
      ["Accent", "#112233"],
      ["Sign out when idle for", "30"],
    ],
  ],
  signIn: [
    "sign-in",
    "signIn",
    [
      ["Email", "a@example.com"],
      ["Code", "012345"],
      ["Terms", true],
    ],
  ],
  signUp: [
    "sign-up",
    "signUp",
    [
      ["Email", "a@example.com"],
      ["Password", " 12345678"],
      ["Confirm password", " 12345678"],
      ["I accept the terms of service", true],
    ],
  ],
  task: ["task", "task", [["Title", "A"], "Add subtask", ["Title", "B", 1], ["Done", true]]],
  everyKind: [
    undefined,
    "everyKind",
    [
      ["Count", "9007199254740993"],
      ["Branch", ""],
      ["Insured", "No"],
      ["Day", "2030-03-01"],
      ["Moment", "2030-03-01T09:30"],
      ["Opens", "09:30:00"],
      ["Point 1", "-1.5"],
      ["Point 2", "0"],
      "Add score",
      ["Score 1", "0"],
      "Add score",
      ["Score 2", "0"],
      ["Extra", '{"target": [1]}'],
      "Add room",
      "Add bed",
      ["Size", "Double"],
    ],
  ],
  links: [undefined, "links", [["Item 1", "https://example.com"]]],
  whole: [
    undefined,
    "whole",
    [
      ["Low", "1"],
      ["High", "2"],
    ],
  ],
  oddText: [undefined, "oddText", [['"}</p>{alert(1)} &amp; \\', "</script>"]]],
} as const;

export const STYLES = ["layout", "plain", "shadcn"] as const;

export async function schemaOf([file, name]) {
  return (await (file ? GALLERY[`../../stories/examples/${file}.tsx`]() : import("./schemas")))[name];
}
