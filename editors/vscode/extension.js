// Starts `banter lsp` and `banter dap` for banter's languages. Everything that the editor shows comes from those.

const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

// Other schemes hold copies, such as the old side of a diff, whose problems would be listed twice.
const SCHEMES = ["file", "untitled"];

let client;

const executable = () => vscode.workspace.getConfiguration("banter").get("path");
const languagesOf = (context) => context.extension.packageJSON.contributes.languages.map(({ id }) => id);

async function start(context) {
  const command = executable();
  const documentSelector = languagesOf(context).flatMap((language) => SCHEMES.map((scheme) => ({ scheme, language })));
  client = new LanguageClient("banter", "banter", { command, args: ["lsp"] }, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start "${command} lsp". Install banter, or set "banter.path" to where it is.`);
  }
}

function registerDebugger(context) {
  const [{ initialConfigurations }] = context.extension.packageJSON.contributes.debuggers;
  return [
    vscode.debug.registerDebugAdapterDescriptorFactory("banter", {
      // Without `--command`, a program named `dap` in the current folder would be run.
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(executable(), ["--command", "dap"]),
    }),
    vscode.debug.registerDebugConfigurationProvider("banter", {
      // With no launch.json, F5 gives a configuration that has no request.
      resolveDebugConfiguration: (_folder, given) => (given.request ? given : { ...given, ...initialConfigurations[0] }),
      resolveDebugConfigurationWithSubstitutedVariables(folder, given) {
        const home = folder?.uri.fsPath ?? path.dirname(given.program ?? "");
        return { ...given, cwd: path.resolve(home, given.cwd ?? "") };
      },
    }),
    vscode.languages.registerEvaluatableExpressionProvider(languagesOf(context), { provideEvaluatableExpression }),
  ];
}

// What a hover shows the value of. A name may be several words, and the language server knows where it ends.
async function provideEvaluatableExpression(document, position) {
  const mentions = await vscode.commands.executeCommand("vscode.executeDocumentHighlights", document.uri, position);
  const range = mentions?.find(({ range }) => range.contains(position))?.range ?? document.getWordRangeAtPosition(position);
  return range && new vscode.EvaluatableExpression(range);
}

async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

async function activate(context) {
  const restart = () => deactivate().then(() => start(context));
  context.subscriptions.push(
    vscode.commands.registerCommand("banter.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("banter.path") && restart()),
    ...registerDebugger(context),
  );
  await start(context);
}

module.exports = { activate, deactivate };
