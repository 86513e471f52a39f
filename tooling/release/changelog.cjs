// A changelog is for users, so it leaves out commit ids and the list of updated dependencies.

exports.getReleaseLine = async ({ summary }) => `- ${summary.replace(/\n(?=.)/g, "\n  ")}`;
exports.getDependencyReleaseLine = async () => "";
