// Takes away what the page's suite lacks. It is imported first, since peers look once, as they load.

import { removeNatives } from "../../../testing/natives";

const suite = decodeURIComponent(location.hash.slice(1));
if (suite === "older browser") removeNatives(/Base64|Hex/);
