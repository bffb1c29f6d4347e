// The page under test, which `npm run page` writes. TOUR_PAGE may name another copy of it.

import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

// Not the defaults, so that the tests also show that --x and --y take effect.
export const [x, y] = ["2/5", "-5/7"];

const usual = fileURLToPath(new URL("../../../../target/tour-tested/index.html", import.meta.url));
export const file = resolve(process.env.TOUR_PAGE ?? usual);
