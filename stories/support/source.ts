/** Shows a story's own text as its source. Storybook would otherwise print the schema's insides. */
export const ownSource = { docs: { source: { type: "code" } } };
