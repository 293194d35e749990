import { Playground as Page } from "./playground/playground";

export default { title: "Playground", parameters: { wide: true, options: { showPanel: false } } };

export const Playground = { render: () => <Page /> };
