// Replaces the committed results with those that the reference Node gives for the current cases.

import { writeExpectedResults } from "../../buffer-reference/expected-results";
import { resultsOfReferenceNode } from "./reference-node";

writeExpectedResults(resultsOfReferenceNode());
