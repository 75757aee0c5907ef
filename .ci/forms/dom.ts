// React looks for a document when it is loaded, so the test imports this module first.
import { Window } from "happy-dom";

const page = new Window();
Object.assign(globalThis, { window: page, document: page.document });
