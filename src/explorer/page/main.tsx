import { render } from "preact";
import { App } from "./app.js";
import { hasServer } from "./load.js";
import { adoptPath } from "./route.js";

if (hasServer) adoptPath();
render(<App />, document.body);
