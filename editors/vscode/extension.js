// Starts `banter lsp` for banter's languages. Everything that the editor shows comes from there.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

// Other schemes hold copies, such as the old side of a diff, whose problems would be listed twice.
const SCHEMES = ["file", "untitled"];

let client;

async function start(context) {
  const command = vscode.workspace.getConfiguration("banter").get("path");
  const { languages } = context.extension.packageJSON.contributes;
  const documentSelector = languages.flatMap(({ id }) => SCHEMES.map((scheme) => ({ scheme, language: id })));
  client = new LanguageClient("banter", "banter", { command, args: ["lsp"] }, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start "${command} lsp". Install banter, or set "banter.path" to where it is.`);
  }
}

async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

async function activate(context) {
  const restart = () => deactivate().then(() => start(context));
  context.subscriptions.push(
    vscode.commands.registerCommand("banter.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("banter.path") && restart()),
  );
  await start(context);
}

module.exports = { activate, deactivate };
