// Simulates an older browser by disabling native base64 and hex. This module must be imported
// first, because other libraries detect those features only once, when they load.

import { removeNatives } from "../../../testing/natives";

const suite = decodeURIComponent(location.hash.slice(1));
if (suite === "older browser") removeNatives(/Base64|Hex/);
