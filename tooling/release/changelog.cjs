// A changelog is for users, so it has no commit ids, and no list of the packages that moved with it.

exports.getReleaseLine = async ({ summary }) => `- ${summary.replace(/\n(?=.)/g, "\n  ")}`;
exports.getDependencyReleaseLine = async () => "";
