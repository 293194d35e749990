import { page } from "./support/manual";

export default { title: "Manual", parameters: { width: "roomy", options: { showPanel: false } } };

export const Schemas = { ...page("schemas") };
export const OtherSchemas = { ...page("other-schemas"), name: "Other schemas" };
export const Recipes = { ...page("recipes") };
export const Metadata = { ...page("metadata") };
export const DesignedScreens = { ...page("designed-screens"), name: "Designed screens" };
export const Customising = { ...page("customising") };
export const Styles = { ...page("styles"), name: "Styles and themes" };
export const DesignSystems = { ...page("design-systems"), name: "Any design system" };
export const Validation = { ...page("validation") };
export const ConditionsAndOptions = { ...page("conditions-and-options"), name: "Conditions and options" };
export const SavedData = { ...page("saved-data"), name: "Editing saved data" };
export const Wizards = { ...page("wizards") };
export const Drafts = { ...page("drafts") };
export const Submitting = { ...page("submitting") };
export const Server = { ...page("server"), name: "The server" };
export const ReactRouter = { ...page("react-router"), name: "React Router" };
export const Hono = { ...page("hono") };
export const Languages = { ...page("languages") };
export const Tools = { ...page("tools") };
export const Shadcn = { ...page("shadcn"), name: "shadcn" };
export const FromReactHookForm = { ...page("from-react-hook-form"), name: "Moving a form over" };
export const Lite = { ...page("lite"), name: "A smaller bundle" };
export const Accessibility = { ...page("accessibility") };
export const Performance = { ...page("performance") };
export const Architecture = { ...page("architecture") };
